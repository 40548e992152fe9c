<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/switchloom/Switchloom">
    <file>examples/coffee-machine.switchloom</file>
    <file>examples/pump-station.switchloom</file>
    <file>examples/video-switcher.switchloom</file>
    <file preprocess="xml-stripblanks">gtk/help-overlay.ui</file>
    <file>icons/scalable/apps/org.switchloom.Switchloom.svg</file>
    <file>style-dark.css</file>
    <file>style.css</file>
    <file preprocess="xml-stripblanks">ui/sl-device-view.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-download-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-editor.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-frame-editor.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-glyph-editor.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-graph-menus.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-import-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-inspector.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-kit-chooser.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-kit-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-memory-view.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-menu-dialog.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-page-inspector.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-page-list.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-problems-view.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-text-editor.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-welcome.ui</file>
    <file preprocess="xml-stripblanks">ui/sl-window.ui</file>
  </gresource>
</gresources>
