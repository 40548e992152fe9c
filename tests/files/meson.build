programs += [
  'files/test-document',
  'files/test-killed-saves',
  'files/test-odd-sheets',
  'files/test-round-trips',
  'files/test-sheets',
]
