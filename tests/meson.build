fake_serial = shared_module(
  'fake-serial',
  'support/fake-serial.c',
  dependencies: [gio_dep, dependency('dl')],
)

test_paths = [
  '-DSOURCE_DIR="@0@"'.format(meson.project_source_root()),
  '-DCLI_PATH="@0@"'.format(switchloom_cli.full_path()),
  '-DFAKE_SERIAL_PATH="@0@"'.format(fake_serial.full_path()),
]

support_dep = declare_dependency(
  link_with: static_library(
    'support',
    'support/sl-dialogue.c',
    'support/sl-tap.c',
    'support/sl-test.c',
    c_args: test_paths,
    dependencies: project_dep,
  ),
  compile_args: test_paths,
  dependencies: project_dep,
)

test_env = environment({'LC_ALL': 'C.UTF-8', 'GIO_USE_VFS': 'local'})

foreach path : [
  'protocol/test-c1603h',
  'protocol/test-cl04',
  'protocol/test-download',
  'protocol/test-s02',
]
  name = path.split('/')[1]
  test(
    name,
    executable(name, path + '.c', dependencies: support_dep),
    suite: path.split('/')[0],
    protocol: 'tap',
    env: test_env,
    depends: [switchloom_cli, fake_serial],
    timeout: 300,
  )
endforeach
