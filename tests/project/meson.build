programs += [
  'project/test-compiler',
  'project/test-editing',
  'project/test-effects',
  'project/test-file',
  'project/test-find',
  'project/test-layers',
  'project/test-log',
  'project/test-many-pages',
  'project/test-menu',
  'project/test-painting',
  'project/test-promise',
  'project/test-scene',
]
