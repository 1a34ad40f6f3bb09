<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>own-build</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <!-- The checkout itself, as seen from this file's copy in target/it. -->
  <modules>
    <module>../../../..</module>
  </modules>
</project>
