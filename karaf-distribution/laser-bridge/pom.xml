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

  <artifactId>cellwright-distribution-laser-bridge</artifactId>
  <packaging>karaf-assembly</packaging>
  <name>Cellwright :: Distribution :: Laser bridge</name>
  <description>The laser bridge and the motion drivers, with no jobs and no web.</description>

  <build>
    <finalName>cellwright-laser-bridge-${project.version}</finalName>
    <plugins>
      <plugin>
        <groupId>org.apache.karaf.tooling</groupId>
        <artifactId>karaf-maven-plugin</artifactId>
        <configuration>
          <bootFeatures>
            <feature>cellwright-laser-bridge</feature>
            <feature>cellwright-driver-sms60</feature>
            <feature>cellwright-driver-mt2</feature>
            <feature>cellwright-driver-gcode4</feature>
            <feature>cellwright-driver-laseraxis</feature>
            <feature>cellwright-transport-rfc2217</feature>
            <feature>cellwright-transport-gpib</feature>
            <feature>cellwright-simulator-laser</feature>
            <feature>cellwright-simulator-sms60</feature>
            <feature>cellwright-simulator-mt2</feature>
            <feature>cellwright-simulator-gcode4</feature>
            <feature>cellwright-simulator-laseraxis</feature>
            <feature>cellwright-simulator-gpib</feature>
            <feature>cellwright-simulator-shell</feature>
          </bootFeatures>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
