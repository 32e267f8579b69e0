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

  <!-- The parent of every distribution, ours and a vendor's: see docs/distributions.md. -->
  <artifactId>cellwright-distribution</artifactId>
  <packaging>pom</packaging>
  <name>Cellwright :: Distribution</name>
  <description>A distribution of Cellwright.</description>

  <modules>
    <module>plugin</module>
  </modules>

  <properties>
    <!-- Spelled out, because project.version is the vendor's in a vendor's build. -->
    <cellwright.version>0.1.0-SNAPSHOT</cellwright.version>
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
    <dependency>
      <groupId>org.cellwright</groupId>
      <artifactId>cellwright-features</artifactId>
      <version>${cellwright.version}</version>
      <classifier>features</classifier>
      <type>xml</type>
    </dependency>
    <!-- Inherited as provided, which Karaf would take as a wish to ship them. -->
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.karaf.tooling</groupId>
        <artifactId>karaf-maven-plugin</artifactId>
        <extensions>true</extensions>
        <configuration>
          <javase>17</javase>
          <installAllFeaturesByDefault>false</installAllFeaturesByDefault>
          <includeBuildOutputDirectory>false</includeBuildOutputDirectory>
          <!-- Karaf's archives differ from build to build. -->
          <archiveTarGz>false</archiveTarGz>
          <archiveZip>false</archiveZip>
          <bootFeatures combine.children="append">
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
            <!-- What it takes for any driver's jar to work, behind the interlocks. -->
            <feature>cellwright-cell</feature>
            <feature>cellwright-shell</feature>
            <feature>cellwright-simulator</feature>
            <feature>cellwright-transport-serial</feature>
            <feature>cellwright-transport-tcp</feature>
          </bootFeatures>
          <filesToRemove combine.children="append">
            <!-- Child instances, Equinox, profiles and Karaf's service templates are not used. -->
            <file>bin/contrib</file>
            <file>bin/instance*</file>
            <file>etc/equinox-debug.properties</file>
            <file>etc/profile.cfg</file>
            <file>system/org/eclipse/platform</file>
          </filesToRemove>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.cellwright</groupId>
        <artifactId>cellwright-maven-plugin</artifactId>
        <version>${cellwright.version}</version>
        <executions>
          <execution>
            <id>distribution</id>
            <phase>package</phase>
            <goals>
              <goal>distribution</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <executions>
          <!-- A vendor's sources are not ours to judge. -->
          <execution>
            <id>default</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
