cli_sources = files(
  'main.c',
  'sl-cli-check.c',
  'sl-cli-checkup.c',
  'sl-cli-download.c',
  'sl-cli-emulator.c',
  'sl-cli-files.c',
  'sl-cli-import.c',
  'sl-cli-monitor.c',
  'sl-cli-ports.c',
  'sl-cli-read.c',
  'sl-cli-send.c',
  'sl-cli-strings.c',
  'sl-cli-terminal.c',
  'sl-cli-watch.c',
  'sl-cli.c',
)

switchloom_cli = executable(
  'switchloom-cli',
  cli_sources,
  dependencies: project_dep,
  install: true,
)
