<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: importing this must not bring the project's own dependency versions with it. -->
  <groupId>dev.termgfx</groupId>
  <artifactId>termgfx-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>One version for all termgfx libraries.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.termgfx</groupId>
        <artifactId>termgfx-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.termgfx</groupId>
        <artifactId>termgfx-imaging</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.termgfx</groupId>
        <artifactId>termgfx-protocol-kitty</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.termgfx</groupId>
        <artifactId>termgfx-protocol-sixel</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.termgfx</groupId>
        <artifactId>termgfx-protocol-iterm2</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.termgfx</groupId>
        <artifactId>termgfx-detect</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.termgfx</groupId>
        <artifactId>termgfx-display</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.termgfx</groupId>
        <artifactId>termgfx-emulator-harness</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.termgfx</groupId>
        <artifactId>termgfx-conformance</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
