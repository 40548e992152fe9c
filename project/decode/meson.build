project_sources += files(
  'sl-bmp-header.c',
  'sl-decoder-bmp.c',
  'sl-decoder-gif.c',
  'sl-decoder-icon.c',
  'sl-decoder-png.c',
  'sl-decoder-svg.c',
  'sl-decoder-tiff.c',
  'sl-decoder-webp.c',
  'sl-decoder.c',
  'sl-embedded.c',
  'sl-ffmpeg.c',
  'sl-format.c',
  'sl-orientation.c',
  'sl-pixbuf.c',
  'sl-video.c',
)

project_deps += [
  cc.find_library('gif', has_headers: 'gif_lib.h'),
  dependency('libtiff-4', version: '>= 4.5', include_type: 'system'),
  dependency('libwebpdemux', include_type: 'system'),
  dependency('zlib', include_type: 'system'),
]
