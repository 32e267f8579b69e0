<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.cellwright</groupId>
    <artifactId>cellwright-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>cellwright-distribution</artifactId>
  <packaging>pom</packaging>
  <name>Cellwright :: Distribution</name>
  <description>What every distribution shares. A child adds its boot features, and its files in src/main/distribution.</description>

  <properties>
    <distribution.common>${project.basedir}/../common</distribution.common>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.karaf.features</groupId>
      <artifactId>framework</artifactId>
      <version>${karaf.version}</version>
      <type>kar</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.karaf.features</groupId>
      <artifactId>standard</artifactId>
      <version>${karaf.version}</version>
      <classifier>features</classifier>
      <type>xml</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${distribution.common}</directory>
      </resource>
      <resource>
        <directory>src/main/distribution</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <configuration>
            <!-- ${...} is for Karaf to fill in, so the build's own placeholders are @...@. -->
            <useDefaultDelimiters>false</useDefaultDelimiters>
            <delimiters>
              <delimiter>@</delimiter>
            </delimiters>
            <propertiesEncoding>ISO-8859-1</propertiesEncoding>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.apache.karaf.tooling</groupId>
          <artifactId>karaf-maven-plugin</artifactId>
          <extensions>true</extensions>
          <configuration>
            <javase>17</javase>
            <installAllFeaturesByDefault>false</installAllFeaturesByDefault>
            <propertyFileEdits>${distribution.common}/../property-edits.xml</propertyFileEdits>
            <bootFeatures>
              <feature>bundle</feature>
              <feature>config</feature>
              <feature>deployer</feature>
              <feature>diagnostic</feature>
              <feature>feature</feature>
              <feature>jaas</feature>
              <feature>kar</feature>
              <feature>log</feature>
              <feature>package</feature>
              <feature>scr</feature>
              <feature>service</feature>
              <feature>shell</feature>
              <feature>ssh</feature>
              <feature>system</feature>
            </bootFeatures>
            <filesToRemove>
              <!-- Child instances and Equinox are not used. -->
              <file>bin/instance*</file>
              <file>etc/equinox-debug.properties</file>
              <file>system/org/eclipse</file>
            </filesToRemove>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
