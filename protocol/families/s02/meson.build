protocol_sources += files(
  'sl-s02-commands.c',
  'sl-s02-driver.c',
  'sl-s02-family.c',
  'sl-s02-firmware.c',
)
