<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.waylight</groupId>
    <artifactId>waylight</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>waylight-engine</artifactId>
  <description>The map, the algorithms and the trace.</description>

  <properties>
    <!-- Brute force needs the optimising compiler. One Java runs the tests on several threads, and compiles once. -->
    <test.compiler/>
    <test.forks>1</test.forks>
    <test.jvm.options>-Djunit.jupiter.execution.parallel.enabled=true
      -Djunit.jupiter.execution.parallel.mode.default=concurrent</test.jvm.options>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.20.0</version>
    </dependency>
  </dependencies>
</project>
