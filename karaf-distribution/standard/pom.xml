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

  <artifactId>cellwright-standard</artifactId>
  <packaging>karaf-assembly</packaging>
  <name>Cellwright :: Distribution :: Standard</name>
  <description>Karaf with every driver, transport and platform feature.</description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <id>sample-recipes</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/distribution/recipes</outputDirectory>
              <resources>
                <resource>
                  <directory>../../examples</directory>
                  <includes>
                    <include>*.yaml</include>
                    <include>*.csv</include>
                  </includes>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.karaf.tooling</groupId>
        <artifactId>karaf-maven-plugin</artifactId>
        <configuration>
          <bootFeatures>
            <feature>cellwright-simulator-sms60</feature>
            <feature>cellwright-simulator-e10</feature>
            <feature>cellwright-driver-sms60</feature>
            <feature>cellwright-driver-e10</feature>
            <feature>cellwright-transport-rfc2217</feature>
            <feature>cellwright-transport-gpib</feature>
            <feature>cellwright-simulator-mt2</feature>
            <feature>cellwright-simulator-gcode4</feature>
            <feature>cellwright-simulator-laseraxis</feature>
            <feature>cellwright-simulator-gpib</feature>
            <feature>cellwright-simulator-laser</feature>
            <feature>cellwright-simulator-shell</feature>
            <feature>cellwright-laser-bridge</feature>
            <feature>cellwright-driver-mt2</feature>
            <feature>cellwright-driver-gcode4</feature>
            <feature>cellwright-driver-laseraxis</feature>
            <feature>cellwright-driver-reader</feature>
            <feature>cellwright-simulator-reader</feature>
            <feature>cellwright-journal</feature>
            <feature>cellwright-jobs</feature>
            <feature>cellwright-access</feature>
            <feature>cellwright-web</feature>
            <feature>cellwright-opcua</feature>
            <feature>cellwright-mqtt</feature>
            <feature>cellwright-journal-postgresql</feature>
          </bootFeatures>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
