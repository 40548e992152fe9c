resources = gnome.compile_resources('resources', 'switchloom.gresource.xml', c_name: 'sl')

install_data('switchloom.rng', install_dir: get_option('datadir') / 'switchloom')
install_subdir('examples', install_dir: get_option('datadir') / 'switchloom')
install_data(
  'icons/scalable/apps' / app_id + '.svg',
  install_dir: get_option('datadir') / 'icons/hicolor/scalable/apps',
)

foreach file : [['.desktop', 'desktop', 'applications'], ['.metainfo.xml', 'xml', 'metainfo']]
  i18n.merge_file(
    input: app_id + file[0] + '.in',
    output: app_id + file[0],
    type: file[1],
    po_dir: meson.project_source_root() / 'po',
    install: true,
    install_dir: get_option('datadir') / file[2],
  )
endforeach

install_data(app_id + '.mime.xml', rename: app_id + '.xml', install_dir: get_option('datadir') / 'mime/packages')
install_data(
  'switchloom-cli.bash',
  rename: 'switchloom-cli',
  install_dir: get_option('datadir') / 'bash-completion/completions',
)
install_man('man/switchloom.1', 'man/switchloom-cli.1')
