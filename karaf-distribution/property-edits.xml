<?xml version="1.0" encoding="UTF-8"?>
<!-- Where every distribution's etc/ differs from Karaf's own. -->
<property-edits xmlns="http://karaf.apache.org/tools/property-edits/1.0.0">
  <edits>
    <!-- Cellwright reads its own files: FileInstall would garble UTF-8 and backslashes, and drop a wrong file silently. -->
    <edit>
      <file>config.properties</file>
      <operation>put</operation>
      <key>felix.fileinstall.filter</key>
      <value>(?!(?i:cellwright)[.]).*[.](cfg|config|json)</value>
    </edit>
    <!-- Nothing rewrites a file that a person wrote. -->
    <edit>
      <file>config.properties</file>
      <operation>put</operation>
      <key>felix.fileinstall.enableConfigSave</key>
      <value>false</value>
    </edit>
    <edit>
      <file>config.properties</file>
      <operation>put</operation>
      <key>karaf.shutdown.host</key>
      <value>127.0.0.1</value>
    </edit>
    <!-- A second start in the same folder fails, and does not wait to take over. -->
    <edit>
      <file>config.properties</file>
      <operation>put</operation>
      <key>karaf.lock.slave.block</key>
      <value>true</value>
    </edit>
    <edit>
      <file>org.apache.felix.fileinstall-deploy.cfg</file>
      <operation>put</operation>
      <key>felix.fileinstall.poll</key>
      <value>100</value>
    </edit>
    <!-- A new library that meets an optional import (JNA, for one) would restart the shell, SCR and every device. -->
    <edit>
      <file>org.apache.karaf.features.cfg</file>
      <operation>put</operation>
      <key>autoRefresh</key>
      <value>false</value>
    </edit>
    <edit>
      <file>org.apache.karaf.kar.cfg</file>
      <operation>put</operation>
      <key>noAutoRefreshBundles</key>
      <value>true</value>
    </edit>
    <edit>
      <file>org.apache.felix.fileinstall-deploy.cfg</file>
      <operation>put</operation>
      <key>felix.fileinstall.optionalImportRefreshScope</key>
      <value>managed</value>
    </edit>
    <!-- Neither the network nor the user's Maven repository is asked for anything. -->
    <edit>
      <file>org.ops4j.pax.url.mvn.cfg</file>
      <operation>put</operation>
      <key>org.ops4j.pax.url.mvn.repositories</key>
      <value>${karaf.home.uri}${karaf.default.repository}@id=system@snapshots</value>
    </edit>
    <edit>
      <file>org.ops4j.pax.url.mvn.cfg</file>
      <operation>put</operation>
      <key>org.ops4j.pax.url.mvn.localRepository</key>
      <value>${karaf.data}/m2</value>
    </edit>
    <edit>
      <file>org.apache.karaf.shell.cfg</file>
      <operation>put</operation>
      <key>sshHost</key>
      <value>127.0.0.1</value>
    </edit>
    <!-- SFTP knows no roles: a viewer could rewrite etc/ and the journal. -->
    <edit>
      <file>org.apache.karaf.shell.cfg</file>
      <operation>put</operation>
      <key>sftpEnabled</key>
      <value>false</value>
    </edit>
    <edit>
      <file>system.properties</file>
      <operation>put</operation>
      <key>karaf.local.roles</key>
      <value>admin,manager,operator,viewer,systembundles</value>
    </edit>
    <!-- A JVM loads a native library of one name only once, and the bundle may be updated many times. -->
    <edit>
      <file>system.properties</file>
      <operation>put</operation>
      <key>jSerialComm.library.randomizeNativeName</key>
      <value>true</value>
    </edit>
  </edits>
</property-edits>
