<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cellwright</groupId>
    <artifactId>cellwright-distribution</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>cellwright-marking-station</artifactId>
  <packaging>karaf-assembly</packaging>
  <name>Cellwright :: Distribution :: Marking station</name>
  <description>An e10 marker with jobs, the journal and the web.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.karaf.tooling</groupId>
        <artifactId>karaf-maven-plugin</artifactId>
        <configuration>
          <bootFeatures>
            <feature>cellwright-driver-e10</feature>
            <feature>cellwright-simulator-e10</feature>
            <feature>cellwright-simulator-shell</feature>
            <feature>cellwright-journal</feature>
            <feature>cellwright-jobs</feature>
            <feature>cellwright-web</feature>
          </bootFeatures>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
