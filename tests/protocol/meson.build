programs += [
  'protocol/test-c1603h',
  'protocol/test-changes',
  'protocol/test-checkup',
  'protocol/test-cl04',
  'protocol/test-command-docs',
  'protocol/test-download',
  'protocol/test-faults',
  'protocol/test-line',
  'protocol/test-ports',
  'protocol/test-s02',
  'protocol/test-variants',
]
