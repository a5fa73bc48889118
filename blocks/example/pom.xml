<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gr-cazac</groupId>
    <artifactId>cazac</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>cazac-example</artifactId>
  <description>The program of docs/java.md, which needs the core alone</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>gr-cazac</groupId>
      <artifactId>cazac-core</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
