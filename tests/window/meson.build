atspi_dep = dependency('atspi-2', required: get_option('window-tests'), disabler: true, include_type: 'system')
screen_reader_dep = declare_dependency(
  sources: files('../support/sl-screen-reader.c'),
  dependencies: [atspi_dep, support_dep],
)

# GTK loses memory in its answers to AT-SPI, and in corners that random clicks reach.
leaky_gtk_env = test_env + {'ASAN_OPTIONS': test_env['ASAN_OPTIONS'] + ':detect_leaks=0'}

# Each program, and how it differs from the rest.
window_programs = {
  'test-accessibility': {'dependency': screen_reader_dep, 'env': leaky_gtk_env},
  'test-animation': {},
  'test-cards': {},
  'test-clicks': {},
  'test-console': {},
  'test-fields': {},
  'test-gestures': {},
  'test-live': {},
  'test-many': {},
  'test-menus': {},
  'test-monkey': {'suite': 'monkey', 'env': leaky_gtk_env},
  'test-replace': {},
  'test-strings': {},
  'test-panel-editor': {},
  'test-studio': {},
  'test-styles': {},
  'test-tutorial': {},
  'test-window': {},
}

foreach name, options : window_programs
  test(
    name,
    on_screen,
    args: executable(name, name + '.c', dependencies: options.get('dependency', user_dep)),
    suite: options.get('suite', 'window'),
    protocol: 'tap',
    env: options.get('env', test_env),
    depends: [switchloom, switchloom_cli],
    priority: 1,
    timeout: 600,
  )
endforeach
