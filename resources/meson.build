resources = gnome.compile_resources('resources', 'switchloom.gresource.xml', c_name: 'sl')

install_data('switchloom.rng', install_dir: get_option('datadir') / 'switchloom')
install_subdir('examples', install_dir: get_option('datadir') / 'switchloom')
install_data(
  'icons/scalable/apps' / app_id + '.svg',
  install_dir: get_option('datadir') / 'icons/hicolor/scalable/apps',
)
