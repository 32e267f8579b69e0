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

  <artifactId>cellwright-itests</artifactId>
  <packaging>pom</packaging>
  <name>Cellwright :: Integration tests</name>
  <description>What all tests of the built distributions share.</description>

  <properties>
    <standard.target>${project.basedir}/../../karaf-distribution/standard/target</standard.target>
    <!-- Our own tests are not published. -->
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <!-- The SSH client needs the second poller for the reason that bin/setenv gives. -->
          <argLine>${test.jvm} -Dsun.nio.ch.internalThreadPoolSize=2</argLine>
          <!-- Pax Exam reads standard input, which by default is Maven's channel to the tests. -->
          <forkNode implementation="org.apache.maven.plugin.surefire.extensions.SurefireForkNodeFactory"/>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <systemPropertyVariables>
            <cellwright.root>${project.basedir}/../..</cellwright.root>
            <cellwright.archive>${standard.target}/cellwright-standard-${project.version}.tar.gz</cellwright.archive>
            <cellwright.assembly>${standard.target}/assembly</cellwright.assembly>
            <cellwright.repository>${settings.localRepository}</cellwright.repository>
            <cellwright.version>${project.version}</cellwright.version>
            <karaf.version>${karaf.version}</karaf.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
