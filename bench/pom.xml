<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mate</groupId>
    <artifactId>mate-parent</artifactId>
    <version>3.0.0</version>
  </parent>
  <artifactId>bench</artifactId>
  <description>The benchmarks. bench/run compiles and runs them; Maven only checks them.</description>

  <dependencies>
    <dependency>
      <groupId>mate</groupId>
      <artifactId>cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
