protocol_sources += files(
  'sl-cl04-commands.c',
  'sl-cl04-driver.c',
  'sl-cl04-family.c',
  'sl-cl04-firmware.c',
)
