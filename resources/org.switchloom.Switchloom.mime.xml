<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-switchloom">
    <comment>Switchloom project</comment>
    <sub-class-of type="application/xml"/>
    <icon name="org.switchloom.Switchloom"/>
    <glob pattern="*.switchloom"/>
  </mime-type>
</mime-info>
