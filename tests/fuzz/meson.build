fixtures_dep = declare_dependency(
  link_with: static_library('fixtures', 'sl-fixtures.c', dependencies: support_dep),
  dependencies: support_dep,
)

foreach name : ['commands', 'events', 'pictures', 'project', 'replies', 'sheets']
  target = 'fuzz-@0@.c'.format(name)

  if get_option('fuzzing')
    executable('fuzz-' + name, target, 'libfuzzer.c', dependencies: fixtures_dep, link_args: '-fsanitize=fuzzer')
  else
    test(
      'replay-' + name,
      executable('replay-' + name, target, 'replay.c', dependencies: fixtures_dep),
      suite: 'fuzz',
      protocol: 'tap',
      env: test_env,
      timeout: 300,
    )
  endif
endforeach
