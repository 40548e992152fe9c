project_sources += files(
  'sl-build.c',
  'sl-compiler-allocate.c',
  'sl-compiler-emit.c',
  'sl-compiler-resolve.c',
  'sl-compiler-review.c',
  'sl-compiler-room.c',
  'sl-problem.c',
  'sl-timing.c',
)
