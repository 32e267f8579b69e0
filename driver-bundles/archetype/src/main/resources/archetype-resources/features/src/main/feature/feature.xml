<?xml version="1.0" encoding="UTF-8"?>
<!--
  Cellwright's features are named with no version and no repository. So the KAR carries none of its bundles, and installs
  into any release whose packages are in the ranges that the jars import.
-->
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="${artifactId}-${project.version}">

    <feature name="${artifactId}-driver" version="${project.version}" description="Drives the family ${family}">
        <feature>cellwright-driver-support</feature>
        <bundle start-level="80">mvn:${project.groupId}/${artifactId}-driver/${project.version}</bundle>
    </feature>

    <!-- A lower level stops later, so the simulator is still there while the driver leaves. -->
    <feature name="${artifactId}-simulator" version="${project.version}" description="Simulates the family ${family}">
        <feature>cellwright-simulator</feature>
        <bundle start-level="70">mvn:${project.groupId}/${artifactId}-simulator/${project.version}</bundle>
    </feature>
</features>
