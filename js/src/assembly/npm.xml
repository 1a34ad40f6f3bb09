<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>npm</id>
  <formats>
    <format>tgz</format>
  </formats>
  <baseDirectory>package</baseDirectory>
  <files>
    <file>
      <source>src/assembly/package.json</source>
      <filtered>true</filtered>
    </file>
    <file><source>src/assembly/README.md</source></file>
    <file><source>src/main/js/index.js</source></file>
    <file><source>src/main/js/index.d.ts</source></file>
    <file><source>${project.build.directory}/javascript/solver.js</source></file>
    <file><source>../LICENSE</source></file>
  </files>
</assembly>
