protocol_sources = []
protocol_posix_sources = []
protocol_portable_sources = []

# From the bottom up, as build-aux/check-rooms has them.
subdir('base')
subdir('kit')
subdir('command')
subdir('transport')
subdir('driver')
subdir('plan')
subdir('emulator')
subdir('line')
subdir('families')
subdir('port')
subdir('reading')
subdir('download')
subdir('checkup')
subdir('live')

is_posix = get_option('posix').disable_auto_if(host_machine.system() == 'windows').allowed()

protocol_deps = [gio_dep, dependency('libserialport', version: '>= 0.1.1', include_type: 'system')]

protocol_dep = declare_dependency(
  link_with: static_library(
    'protocol',
    protocol_sources + (is_posix ? protocol_posix_sources : protocol_portable_sources),
    include_directories: root_include,
    dependencies: protocol_deps,
  ),
  include_directories: root_include,
  dependencies: protocol_deps,
)
