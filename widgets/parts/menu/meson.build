widgets_sources += files(
  'sl-item-popover.c',
  'sl-item-words.c',
  'sl-menu-editor.c',
  'sl-menu-row.c',
  'sl-menu-settings.c',
  'sl-menu-tree-drag.c',
  'sl-menu-tree-keys.c',
  'sl-menu-tree.c',
  'sl-outliner-commands.c',
  'sl-outliner.c',
  'sl-range-fields.c',
)
