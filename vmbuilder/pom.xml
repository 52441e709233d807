<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mate</groupId>
    <artifactId>mate-parent</artifactId>
    <version>3.0.0</version>
  </parent>
  <artifactId>vmbuilder</artifactId>
  <description>Turns description files into a VM folder.</description>

  <dependencies>
    <dependency>
      <groupId>mate</groupId>
      <artifactId>toolchain-msgs</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-xml</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <dependency>
      <groupId>com.palantir.javapoet</groupId>
      <artifactId>javapoet</artifactId>
      <version>0.9.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.9</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>..</directory>
        <targetPath>mate/library</targetPath>
        <includes>
          <include>template/**</include>
          <include>opcodes/**</include>
          <include>contexts/**</include>
          <include>languages/**</include>
          <include>sensorboards/**</include>
          <include>starters/**</include>
          <include>platforms/**</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
