<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.playcount.safety.feature" label="Playcount Safety" version="0.3.0.qualifier" provider-name="Playcount">
  <description>Check whether a program can fail at all, for unbounded inputs. Includes the Z3 solver.</description>
  <requires>
    <import feature="org.playcount.feature" version="0.3.0" match="equivalent"/>
  </requires>
  <plugin id="org.playcount.safety" version="0.0.0"/>
  <plugin id="tools.aqua.z3-turnkey" version="0.0.0"/>
  <plugin id="tools.aqua.turnkey-support" version="0.0.0"/>
</feature>
