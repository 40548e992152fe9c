programs += [
  'parts/test-compose',
  'parts/test-convert',
  'parts/test-languages',
  'parts/test-menu-promise',
  'parts/test-panel-promise',
  'parts/test-part-faults',
  'parts/test-part-files',
  'parts/test-style-list',
]
