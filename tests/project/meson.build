programs += [
  'project/test-compiler',
  'project/test-editing',
  'project/test-file',
  'project/test-layers',
  'project/test-log',
  'project/test-menu',
  'project/test-painting',
  'project/test-promise',
  'project/test-scene',
]
