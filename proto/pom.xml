<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>gr-cazac</groupId>
    <artifactId>cazac</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>cazac-proto</artifactId>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.grpc</groupId>
      <artifactId>grpc-protobuf</artifactId>
    </dependency>
    <dependency>
      <groupId>io.grpc</groupId>
      <artifactId>grpc-stub</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
    </dependency>
  </dependencies>

  <build>
    <extensions>
      <!-- Sets os.detected.classifier, which chooses protoc for this machine. -->
      <extension>
        <groupId>kr.motd.maven</groupId>
        <artifactId>os-maven-plugin</artifactId>
        <version>1.7.1</version>
      </extension>
    </extensions>
    <plugins>
      <!-- This plugin runs on Maven 3.6.3, which Ubuntu 22.04 has. That of io.github.ascopes needs 3.8. -->
      <plugin>
        <groupId>org.xolstice.maven.plugins</groupId>
        <artifactId>protobuf-maven-plugin</artifactId>
        <version>0.6.1</version>
        <configuration>
          <protocArtifact>com.google.protobuf:protoc:${protobuf.version}:exe:${os.detected.classifier}</protocArtifact>
          <protoSourceRoot>${project.basedir}</protoSourceRoot>
          <includes>
            <include>cazac/v1/*.proto</include>
          </includes>
          <attachProtoSources>false</attachProtoSources>
        </configuration>
        <executions>
          <execution>
            <id>messages</id>
            <goals>
              <goal>compile</goal>
            </goals>
          </execution>
          <execution>
            <id>service-and-descriptors</id>
            <goals>
              <goal>compile-custom</goal>
            </goals>
            <configuration>
              <pluginId>grpc-java</pluginId>
              <pluginArtifact>io.grpc:protoc-gen-grpc-java:${grpc.version}:exe:${os.detected.classifier}</pluginArtifact>
              <writeDescriptorSet>true</writeDescriptorSet>
              <descriptorSetOutputDirectory>${project.build.directory}</descriptorSetOutputDirectory>
              <descriptorSetFileName>cazac.desc</descriptorSetFileName>
              <!-- It would empty the descriptor's folder too, which is all of target/. -->
              <clearOutputDirectory>false</clearOutputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
