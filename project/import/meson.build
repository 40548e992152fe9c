project_sources += files(
  'sl-attribute-table.c',
  'sl-clip-gif.c',
  'sl-clip.c',
  'sl-decompiler.c',
  'sl-exported-folder.c',
  'sl-import.c',
  'sl-origin.c',
  'sl-picture-folder.c',
  'sl-recovery.c',
  'sl-replay.c',
  'sl-video.c',
)

project_deps += [
  cc.find_library('gif', has_headers: 'gif_lib.h'),
]
