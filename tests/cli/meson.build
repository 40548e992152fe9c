programs += [
  'cli/test-bank-sheets',
  'cli/test-cli',
  'cli/test-cli-controller',
  'cli/test-limits',
  'cli/test-own-files',
  'cli/test-strangers',
  'cli/test-transcripts',
  'cli/test-watch',
]
