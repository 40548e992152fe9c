fake_serial = shared_module(
  'fake-serial',
  'support/fake-serial.c',
  dependencies: [gio_dep, dependency('dl')],
  override_options: 'b_sanitize=none',
)

test_paths = [
  '-DSOURCE_DIR="@0@"'.format(meson.project_source_root()),
  '-DCLI_PATH="@0@"'.format(switchloom_cli.full_path()),
  '-DPROGRAM_PATH="@0@"'.format(switchloom.full_path()),
  '-DFAKE_SERIAL_PATH="@0@"'.format(fake_serial.full_path()),
]

is_sanitized = get_option('b_sanitize').contains('address')

support_dep = declare_dependency(
  link_whole: is_sanitized ? static_library('leaks', 'support/library-leaks.c', dependencies: gio_dep) : [],
  link_with: static_library(
    'support',
    'support/sl-bench-top.c',
    'support/sl-dialogue.c',
    'support/sl-noisy-wire.c',
    'support/sl-random-project.c',
    'support/sl-rig.c',
    'support/sl-run.c',
    'support/sl-tap.c',
    'support/sl-test.c',
    'support/sl-watcher.c',
    c_args: test_paths,
    dependencies: project_dep,
  ),
  compile_args: test_paths,
  dependencies: project_dep,
)

test_env = {
  'LC_ALL': 'C.UTF-8',
  'GIO_USE_VFS': 'local',
  # None of the desktop's modules, whose loading leaks.
  'GIO_MODULE_DIR': meson.current_build_dir() / 'no-modules',
  'G_SLICE': 'always-malloc',
  # One test preloads fake-serial ahead of the sanitizer.
  'ASAN_OPTIONS': 'verify_asan_link_order=0:handle_abort=1:handle_sigtrap=1',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support/leaks.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
}

programs = []
subdir('cli')
subdir('files')
subdir('media')
subdir('parts')
subdir('project')
subdir('protocol')

foreach path : programs
  name = path.split('/')[1]
  program = executable(name, path + '.c', dependencies: support_dep)
  if name == 'test-limits'
    benchmark('limits', program, args: ['-m', 'perf'], env: test_env, depends: switchloom_cli, verbose: true)
  endif
  test(
    name,
    program,
    suite: path.split('/')[0],
    protocol: 'tap',
    env: test_env,
    depends: [switchloom_cli, fake_serial],
    timeout: 600,
  )
endforeach

subdir('fuzz')

foreach name : ['animation', 'download', 'import', 'parts']
  benchmark(
    name,
    executable('bench-' + name, 'benchmarks/bench-@0@.c'.format(name), dependencies: support_dep),
    env: test_env,
    depends: switchloom_cli,
    timeout: 300,
    verbose: true,
  )
endforeach

x11_deps = [
  dependency('gtk4-x11', required: get_option('window-tests'), disabler: true, include_type: 'system'),
  dependency('x11', required: get_option('window-tests'), disabler: true, include_type: 'system'),
  dependency('xtst', required: get_option('window-tests'), disabler: true, include_type: 'system'),
]
user_dep = declare_dependency(
  link_whole: is_sanitized ? static_library('gtk-leaks', 'support/gtk-leaks.c', dependencies: x11_deps) : [],
  link_with: static_library(
    'user',
    'support/sl-settle.c',
    'support/sl-survivors.c',
    'support/sl-user.c',
    dependencies: [widgets_dep, x11_deps],
  ),
  dependencies: [app_dep, support_dep, x11_deps],
)
on_screen = find_program('support/on-screen')

subdir('window')

foreach name : ['graph', 'menu', 'panel', 'scale', 'studio']
  benchmark(
    name,
    on_screen,
    args: executable('bench-' + name, 'benchmarks/bench-@0@.c'.format(name), dependencies: user_dep),
    env: test_env,
    depends: switchloom,
    timeout: 300,
    verbose: true,
  )
endforeach
