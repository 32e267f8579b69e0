<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cellwright</groupId>
    <artifactId>cellwright-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>cellwright-json</artifactId>
  <name>Cellwright :: JSON</name>
  <description>The JSON that the shell, the HTTP API and MQTT share.</description>

  <dependencies>
    <dependency>
      <groupId>org.cellwright</groupId>
      <artifactId>cellwright-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.cellwright</groupId>
      <artifactId>cellwright-cell</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.cellwright</groupId>
      <artifactId>cellwright-journal</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.cellwright</groupId>
      <artifactId>cellwright-jobs</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>2.23.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <bnd><![CDATA[
            Bundle-SymbolicName: org.cellwright.json
            Import-Package: !org.jspecify.*, \
              org.cellwright.cell;resolution:=optional, \
              org.cellwright.jobs;resolution:=optional, \
              org.cellwright.journal;resolution:=optional, \
              *
            -noextraheaders: true
          ]]></bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
