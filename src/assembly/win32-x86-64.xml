<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>win32-x86-64</id>
  <formats>
    <format>zip</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>contents.xml</componentDescriptor>
  </componentDescriptors>
  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>com.google.ortools:ortools-linux-x86-64</exclude>
        <exclude>com.google.ortools:ortools-linux-aarch64</exclude>
        <exclude>com.google.ortools:ortools-darwin-x86-64</exclude>
        <exclude>com.google.ortools:ortools-darwin-aarch64</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
