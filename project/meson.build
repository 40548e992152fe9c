project_sources = files(
  'sl-document-file.c',
  'sl-document.c',
  'sl-link-watcher.c',
  'sl-macro-name.c',
  'sl-project-error.c',
)

# The default font is built in, so that text comes out alike on every machine.
fonts_resource = gnome.compile_resources(
  'sl-fonts-resource',
  'render/fonts.gresource.xml',
  source_dir: get_option('terminus-dirs'),
  c_name: 'sl_fonts',
)

project_deps = [
  protocol_dep,
  math_dep,
  dependency('freetype2', include_type: 'system'),
  dependency('gdk-pixbuf-2.0', include_type: 'system'),
  dependency('json-glib-1.0', include_type: 'system'),
  dependency('libxml-2.0', include_type: 'system'),
  dependency('pangocairo', include_type: 'system'),
]

subdir('compiler')
subdir('decode')
subdir('edit')
subdir('expand')
subdir('export')
subdir('file')
subdir('graph')
subdir('import')
subdir('language')
subdir('live')
subdir('model')
subdir('paint')
subdir('parts')
subdir('render')
subdir('run')
subdir('sheet')
subdir('style')

project_dep = declare_dependency(
  link_with: static_library('project', project_sources, fonts_resource, dependencies: project_deps),
  dependencies: project_deps,
)
