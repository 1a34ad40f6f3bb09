<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.arcbreak</groupId>
    <artifactId>arcbreak-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>arcbreak-deps</artifactId>
  <name>arcbreak-deps</name>
  <description>Finds the references to remove from Java bytecode to end dependency cycles.</description>

  <dependencies>
    <dependency>
      <groupId>dev.arcbreak</groupId>
      <artifactId>arcbreak-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- This jar goes on users' test class paths, so it must not bring io's libraries along. -->
    <dependency>
      <groupId>dev.arcbreak</groupId>
      <artifactId>arcbreak-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.23.0</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.11.1</version>
    </dependency>
  </dependencies>
</project>
