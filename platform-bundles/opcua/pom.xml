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

  <artifactId>cellwright-opcua</artifactId>
  <name>Cellwright :: OPC UA</name>
  <description>An OPC UA server.</description>

  <properties>
    <milo.version>1.1.6</milo.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cellwright</groupId>
      <artifactId>cellwright-api</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.cellwright</groupId>
      <artifactId>cellwright-access</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.cellwright</groupId>
      <artifactId>cellwright-config</artifactId>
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
      <groupId>org.cellwright</groupId>
      <artifactId>cellwright-json</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>2.0.17</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.milo</groupId>
      <artifactId>milo-sdk-server</artifactId>
      <version>${milo.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.milo</groupId>
      <artifactId>milo-sdk-client</artifactId>
      <version>${milo.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.karaf.shell</groupId>
      <artifactId>org.apache.karaf.shell.core</artifactId>
      <version>${karaf.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
      <version>2.5</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <version>3.54.1.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cellwright</groupId>
      <artifactId>cellwright-driver-kit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cellwright</groupId>
      <artifactId>cellwright-driver-sms60</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.cellwright</groupId>
      <artifactId>cellwright-simulator-sms60</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <!-- Milo is embedded with what it needs, since its own bundles do not resolve. The imports are listed, because
               Netty refers to many optional libraries that it must not be wired to. -->
          <bnd><![CDATA[
            Bundle-SymbolicName: org.cellwright.opcua
            Karaf-Commands: org.cellwright.opcua.internal.shell
            Import-Package: org.cellwright.*, org.apache.karaf.shell.*, org.osgi.framework, org.slf4j.*, \
              javax.crypto.*, javax.net.ssl, javax.security.auth.*, !*
            -includeresource: lib/milo-sdk-server.jar=milo-sdk-server-[0-9.]*.jar;lib:=true, \
              lib/milo-sdk-core.jar=milo-sdk-core-[0-9.]*.jar;lib:=true, \
              lib/milo-stack-core.jar=milo-stack-core-[0-9.]*.jar;lib:=true, \
              lib/milo-transport.jar=milo-transport-[0-9.]*.jar;lib:=true, \
              lib/netty-buffer.jar=netty-buffer-[0-9.]*Final.jar;lib:=true, \
              lib/netty-codec.jar=netty-codec-[0-9.]*Final.jar;lib:=true, \
              lib/netty-common.jar=netty-common-[0-9.]*Final.jar;lib:=true, \
              lib/netty-handler.jar=netty-handler-[0-9.]*Final.jar;lib:=true, \
              lib/netty-resolver.jar=netty-resolver-[0-9.]*Final.jar;lib:=true, \
              lib/netty-transport.jar=netty-transport-[0-9.]*Final.jar;lib:=true, \
              lib/bcprov-jdk18on.jar=bcprov-jdk18on-[0-9.]*.jar;lib:=true, \
              lib/bcpkix-jdk18on.jar=bcpkix-jdk18on-[0-9.]*.jar;lib:=true, \
              lib/bcutil-jdk18on.jar=bcutil-jdk18on-[0-9.]*.jar;lib:=true
            -noextraheaders: true
            # Some of Netty's packages are annotated for export.
            -removeheaders: Export-Package
          ]]></bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
