project_sources = files(
  'compiler/sl-build.c',
  'compiler/sl-compiler-allocate.c',
  'compiler/sl-compiler-emit.c',
  'compiler/sl-compiler-resolve.c',
  'compiler/sl-compiler-review.c',
  'compiler/sl-problem.c',
  'compiler/sl-timing.c',
  'file/sl-file.c',
  'file/sl-layer-reader.c',
  'file/sl-project-reader.c',
  'file/sl-project-writer.c',
  'file/sl-xml.c',
  'model/sl-history.c',
  'model/sl-image.c',
  'model/sl-kit-change.c',
  'model/sl-layer.c',
  'model/sl-links.c',
  'model/sl-page.c',
  'model/sl-project.c',
  'model/sl-text.c',
  'render/sl-render-text.c',
  'render/sl-render.c',
  'sl-project-error.c',
)

project_deps = [
  protocol_dep,
  math_dep,
  cc.find_library('csv', has_headers: 'csv.h'),
  dependency('gdk-pixbuf-2.0', include_type: 'system'),
  dependency('libxml-2.0', include_type: 'system'),
  dependency('pangocairo', include_type: 'system'),
]

project_dep = declare_dependency(
  link_with: static_library('project', project_sources, dependencies: project_deps),
  dependencies: project_deps,
)
