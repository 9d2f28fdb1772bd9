<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.playcount.feature" label="Playcount" version="0.1.0.qualifier" provider-name="Playcount">
  <description>Edit Idealized Algol programs and compute exactly how likely they are to fail.</description>
  <plugin id="org.playcount.ia" version="0.0.0"/>
</feature>
