<?xml version="1.0" encoding="UTF-8"?>
<!-- A data logger of its own. README.md in this folder says how to build and run it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>csv-logger</artifactId>
  <version>1.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <mate.jar>${project.basedir}/../../toolchain-msgs/target/mate-logger.jar</mate.jar>
    <mate.vm>${project.basedir}/vm</mate.vm>
  </properties>

  <dependencies>
    <!-- After `mvn install` in the checkout, mate:toolchain-msgs:3.0.0 does as an ordinary dependency. -->
    <dependency>
      <groupId>mate</groupId>
      <artifactId>mate-logger</artifactId>
      <version>3.0.0</version>
      <scope>system</scope>
      <systemPath>${mate.jar}</systemPath>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <compileSourceRoots>
            <root>${project.basedir}/src/main/java</root>
            <root>${mate.vm}</root>
          </compileSourceRoots>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
