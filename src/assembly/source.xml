<?xml version="1.0" encoding="UTF-8"?>
<!-- Python's source distribution: what it takes to build the wheel. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>source</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <fileSets>
    <fileSet>
      <includes>
        <include>.mvn/**</include>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>bin/**</include>
        <include>models/**</include>
        <include>pom.xml</include>
        <include>pyproject.toml</include>
        <include>src/assembly/**</include>
        <include>src/main/**</include>
      </includes>
      <excludes>
        <exclude>**/__pycache__/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>src/assembly/PKG-INFO</source>
      <filtered>true</filtered>
    </file>
  </files>
</assembly>
