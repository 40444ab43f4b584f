<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Derives POMs from manifests. Keep its version equal to tycho.version in pom.xml. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>5.0.2</version>
  </extension>
</extensions>
