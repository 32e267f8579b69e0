<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cellwright</groupId>
    <artifactId>cellwright-distribution</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath/>
  </parent>

  <groupId>com.example</groupId>
  <artifactId>acme-station</artifactId>
  <version>2.0.0</version>
  <packaging>karaf-assembly</packaging>
  <name>Acme Station</name>

  <dependencies>
    <!-- The feature repository of a driver's project. -->
    <dependency>
      <groupId>com.example</groupId>
      <artifactId>acme-features</artifactId>
      <version>1.0.0-SNAPSHOT</version>
      <classifier>features</classifier>
      <type>xml</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.karaf.tooling</groupId>
        <artifactId>karaf-maven-plugin</artifactId>
        <configuration>
          <!-- Besides the shell, cells, serial ports and TCP, which every distribution has. -->
          <bootFeatures>
            <feature>acme-driver</feature>
            <feature>cellwright-driver-e10</feature>
            <feature>cellwright-jobs</feature>
          </bootFeatures>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
