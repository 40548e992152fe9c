programs += [
  'media/test-bmp',
  'media/test-cli-media',
  'media/test-folders',
  'media/test-formats',
  'media/test-import',
  'media/test-pictures',
  'media/test-video',
]
