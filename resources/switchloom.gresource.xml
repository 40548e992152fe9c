<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/switchloom/Switchloom">
    <file>examples/coffee-machine.switchloom</file>
    <file>examples/pump-station.switchloom</file>
    <file>examples/video-switcher.switchloom</file>
    <file preprocess="xml-stripblanks">gtk/help-overlay.ui</file>
    <file>icons/scalable/actions/sl-add-icon-symbolic.svg</file>
    <file>icons/scalable/actions/sl-align-bottom-symbolic.svg</file>
    <file>icons/scalable/actions/sl-align-center-symbolic.svg</file>
    <file>icons/scalable/actions/sl-align-left-symbolic.svg</file>
    <file>icons/scalable/actions/sl-align-middle-symbolic.svg</file>
    <file>icons/scalable/actions/sl-align-right-symbolic.svg</file>
    <file>icons/scalable/actions/sl-align-top-symbolic.svg</file>
    <file>icons/scalable/actions/sl-back-and-forth-symbolic.svg</file>
    <file>icons/scalable/actions/sl-bar-symbolic.svg</file>
    <file>icons/scalable/actions/sl-ellipse-symbolic.svg</file>
    <file>icons/scalable/actions/sl-eraser-symbolic.svg</file>
    <file>icons/scalable/actions/sl-fill-symbolic.svg</file>
    <file>icons/scalable/actions/sl-grid-symbolic.svg</file>
    <file>icons/scalable/actions/sl-line-symbolic.svg</file>
    <file>icons/scalable/actions/sl-move-symbolic.svg</file>
    <file>icons/scalable/actions/sl-onion-symbolic.svg</file>
    <file>icons/scalable/actions/sl-pencil-symbolic.svg</file>
    <file>icons/scalable/actions/sl-picker-symbolic.svg</file>
    <file>icons/scalable/actions/sl-rectangle-symbolic.svg</file>
    <file>icons/scalable/actions/sl-select-symbolic.svg</file>
    <file>icons/scalable/actions/sl-text-symbolic.svg</file>
    <file>icons/scalable/apps/org.switchloom.Switchloom.svg</file>
    <file>style-dark.css</file>
    <file>style.css</file>
    <file preprocess="xml-stripblanks">ui/sl-animate-button.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-bank-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-batch-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-card-inspector.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-checkup-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-command-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-console.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-device-view.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-download-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-editor.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-effect-editor.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-find-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-frame-editor.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-glyph-editor.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-graph-menus.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-graph-pane.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-guide.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-icon-button.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-icon-popover.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-import-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-import-summary.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-ink-button.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-inspector.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-item-popover.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-key-cell.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-key-inspector.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-key-look-fields.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-key-menu.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-key-press-fields.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-key-state-row.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-key-states.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-kit-chooser.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-kit-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-language-switch.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-layer-inspector.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-layer-list.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-live-button.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-log-view.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-memory-view.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-menu-editor.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-menu-row.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-menu-settings.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-page-inspector.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-page-list.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-pages-inspector.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-page-picker.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-panel-editor.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-problems-view.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-range-fields.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-setup-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-share-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-status-bar.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-strings-view.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-studio.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-style-gallery.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-style-pane.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-target-list.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-template-bar.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-timeline.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-transition-editor.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-video-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-welcome.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-window.ui</file>
  </gresource>
</gresources>
