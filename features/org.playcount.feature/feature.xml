<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.playcount.feature" label="Playcount" version="0.3.0.qualifier" provider-name="Playcount">
  <description>Edit Idealized Algol programs and compute exactly how likely they are to fail.</description>
  <plugin id="org.playcount.base" version="0.0.0"/>
  <plugin id="org.playcount.counting" version="0.0.0"/>
  <plugin id="org.playcount.games" version="0.0.0"/>
  <plugin id="org.playcount.analysis" version="0.0.0"/>
  <plugin id="org.playcount.render" version="0.0.0"/>
  <plugin id="org.playcount.convert" version="0.0.0"/>
  <plugin id="org.playcount.ia" version="0.0.0"/>
  <plugin id="org.playcount.tasks" version="0.0.0"/>
  <plugin id="org.playcount.ia.ide" version="0.0.0"/>
  <plugin id="org.playcount.ui" version="0.0.0"/>
</feature>
