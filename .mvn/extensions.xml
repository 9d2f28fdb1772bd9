<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Derives the POM of each bundle that has none from its manifest. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>4.0.13</version>
  </extension>
</extensions>
