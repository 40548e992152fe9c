<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/fonts">
    <file compressed="true">terminus-bold.otb</file>
    <file compressed="true">terminus-normal.otb</file>
  </gresource>
</gresources>
