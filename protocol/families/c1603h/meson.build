protocol_sources += files(
  'sl-c1603h-commands.c',
  'sl-c1603h-driver.c',
  'sl-c1603h-family.c',
  'sl-c1603h-firmware-drawing.c',
  'sl-c1603h-firmware-options.c',
  'sl-c1603h-firmware.c',
  'sl-c1603h-setup.c',
)
