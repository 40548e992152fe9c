programs += [
  'media/test-cli-media',
  'media/test-import',
  'media/test-pictures',
]
