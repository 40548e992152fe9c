programs += [
  'files/test-document',
  'files/test-killed-saves',
  'files/test-round-trips',
  'files/test-sheets',
]
