<?xml version="1.0" encoding="UTF-8"?>
<!--
  Bundles start by rising level and stop by falling level. So at shutdown a job ends first, and then each driver lets
  its mark end, while its transport, the driver support and the journal are still there.

    60  API and libraries        70  transports and simulators
    62  configuration files      80  drivers, as for whatever is dropped into deploy/
    64  journal                  85  shell commands
    65  cells                    90  jobs and the laser bridge
    66  driver support

  Cells come before the driver support, so that no device ever runs without its interlocks.
-->
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="cellwright-${project.version}">

    <feature name="cellwright-api" version="${project.version}" description="The services that drivers provide and applications use">
        <bundle start-level="60">mvn:org.cellwright/cellwright-api/${project.version}</bundle>
    </feature>

    <feature name="cellwright-config" version="${project.version}" description="Reads Cellwright's files in etc/">
        <feature>scr</feature>
        <feature>cellwright-api</feature>
        <bundle start-level="62">mvn:org.cellwright/cellwright-config/${project.version}</bundle>
    </feature>

    <feature name="cellwright-journal" version="${project.version}" description="The record of every part, and the counters">
        <feature>cellwright-config</feature>
        <bundle start-level="60">mvn:org.xerial/sqlite-jdbc/3.54.1.0</bundle>
        <bundle start-level="64">mvn:org.cellwright/cellwright-journal/${project.version}</bundle>
    </feature>

    <feature name="cellwright-driver-support" version="${project.version}" description="What all drivers share">
        <feature>cellwright-config</feature>
        <bundle start-level="66">mvn:org.cellwright/cellwright-driver-support/${project.version}</bundle>
        <!-- Registered from code, so the bundle's manifest does not announce them. -->
        <capability>
            osgi.service;effective:=active;objectClass=org.cellwright.api.equipment.Equipment,
            osgi.service;effective:=active;objectClass=org.cellwright.api.equipment.PortProbe,
            osgi.service;effective:=active;objectClass=org.cellwright.api.motion.Motion
        </capability>
    </feature>

    <feature name="cellwright-transport-serial" version="${project.version}" description="Serial ports">
        <feature>scr</feature>
        <feature>cellwright-api</feature>
        <bundle start-level="60">mvn:com.fazecast/jSerialComm/${jserialcomm.version}</bundle>
        <bundle start-level="70">mvn:org.cellwright/cellwright-transport-serial/${project.version}</bundle>
    </feature>

    <feature name="cellwright-transport-tcp" version="${project.version}" description="Raw TCP connections">
        <feature>scr</feature>
        <feature>cellwright-api</feature>
        <bundle start-level="70">mvn:org.cellwright/cellwright-transport-tcp/${project.version}</bundle>
    </feature>

    <feature name="cellwright-transport-rfc2217" version="${project.version}" description="Serial ports on a device server, over Telnet">
        <feature>cellwright-transport-tcp</feature>
        <bundle start-level="70">mvn:org.cellwright/cellwright-transport-rfc2217/${project.version}</bundle>
    </feature>

    <feature name="cellwright-transport-gpib" version="${project.version}" description="IEEE-488 through a Prologix-style adapter">
        <feature>scr</feature>
        <feature>cellwright-api</feature>
        <bundle start-level="70">mvn:org.cellwright/cellwright-transport-gpib/${project.version}</bundle>
    </feature>

    <feature name="cellwright-simulator" version="${project.version}" description="The sim: transport">
        <feature>scr</feature>
        <feature>cellwright-api</feature>
        <bundle start-level="70">mvn:org.cellwright/cellwright-simulator-core/${project.version}</bundle>
    </feature>

    <feature name="cellwright-simulator-sms60" version="${project.version}" description="A simulated OWIS SMS 60">
        <feature>cellwright-simulator</feature>
        <bundle start-level="70">mvn:org.cellwright/cellwright-simulator-sms60/${project.version}</bundle>
    </feature>

    <feature name="cellwright-simulator-e10" version="${project.version}" description="A simulated SIC Marking e10">
        <feature>cellwright-simulator</feature>
        <bundle start-level="70">mvn:org.cellwright/cellwright-simulator-e10/${project.version}</bundle>
    </feature>

    <feature name="cellwright-simulator-mt2" version="${project.version}" description="A simulated IPSES MT2">
        <feature>cellwright-simulator</feature>
        <bundle start-level="70">mvn:org.cellwright/cellwright-simulator-mt2/${project.version}</bundle>
    </feature>

    <feature name="cellwright-simulator-gcode4" version="${project.version}" description="Simulated G-code boards">
        <feature>cellwright-simulator</feature>
        <bundle start-level="70">mvn:org.cellwright/cellwright-simulator-gcode4/${project.version}</bundle>
    </feature>

    <feature name="cellwright-simulator-laseraxis" version="${project.version}" description="A simulated motor box and a simulated laser">
        <feature>cellwright-simulator</feature>
        <bundle start-level="70">mvn:org.cellwright/cellwright-simulator-laseraxis/${project.version}</bundle>
    </feature>

    <feature name="cellwright-simulator-gpib" version="${project.version}" description="A simulated GPIB adapter">
        <feature>cellwright-simulator</feature>
        <bundle start-level="70">mvn:org.cellwright/cellwright-simulator-gpib/${project.version}</bundle>
    </feature>

    <feature name="cellwright-simulator-laser" version="${project.version}" description="A simulated laser, which comes with the motor box">
        <feature>cellwright-simulator-laseraxis</feature>
    </feature>

    <feature name="cellwright-simulator-reader" version="${project.version}" description="A simulated code reader">
        <feature>cellwright-simulator</feature>
        <bundle start-level="70">mvn:org.cellwright/cellwright-simulator-reader/${project.version}</bundle>
    </feature>

    <feature name="cellwright-driver-sms60" version="${project.version}" description="OWIS SMS 60 stepper controller">
        <feature>cellwright-driver-support</feature>
        <bundle start-level="80">mvn:org.cellwright/cellwright-driver-sms60/${project.version}</bundle>
    </feature>

    <feature name="cellwright-driver-mt2" version="${project.version}" description="IPSES MT2 stepper controller">
        <feature>cellwright-driver-support</feature>
        <bundle start-level="80">mvn:org.cellwright/cellwright-driver-mt2/${project.version}</bundle>
    </feature>

    <feature name="cellwright-driver-gcode4" version="${project.version}" description="Four-axis G-code board">
        <feature>cellwright-driver-support</feature>
        <bundle start-level="80">mvn:org.cellwright/cellwright-driver-gcode4/${project.version}</bundle>
    </feature>

    <feature name="cellwright-driver-laseraxis" version="${project.version}" description="Motor box for a laser marker's motor-axis protocol">
        <feature>cellwright-driver-support</feature>
        <bundle start-level="80">mvn:org.cellwright/cellwright-driver-laseraxis/${project.version}</bundle>
    </feature>

    <feature name="cellwright-driver-e10" version="${project.version}" description="SIC Marking e10 marking controller">
        <feature>cellwright-driver-support</feature>
        <bundle start-level="80">mvn:org.cellwright/cellwright-driver-e10/${project.version}</bundle>
    </feature>

    <feature name="cellwright-driver-reader" version="${project.version}" description="Code readers that send one code per line">
        <feature>cellwright-driver-support</feature>
        <bundle start-level="80">mvn:org.cellwright/cellwright-driver-reader/${project.version}</bundle>
    </feature>

    <feature name="cellwright-cell" version="${project.version}" description="Interlocks, and the stop and reset of a cell">
        <feature>cellwright-driver-support</feature>
        <bundle start-level="65">mvn:org.cellwright/cellwright-cell/${project.version}</bundle>
        <capability>osgi.service;effective:=active;objectClass=org.cellwright.cell.Cells</capability>
    </feature>

    <feature name="cellwright-shell" version="${project.version}" description="Shell commands">
        <feature>shell</feature>
        <feature>cellwright-driver-support</feature>
        <feature>cellwright-access</feature>
        <feature>cellwright-json</feature>
        <bundle start-level="85">mvn:org.cellwright/cellwright-shell/${project.version}</bundle>
    </feature>

    <feature name="cellwright-simulator-shell" version="${project.version}" description="The sim: commands">
        <config name="org.apache.karaf.command.acl.sim">
            list = viewer,operator,admin
            fault = operator,admin
            input = operator,admin
            * = admin
        </config>
        <feature>cellwright-simulator</feature>
        <feature>shell</feature>
        <bundle start-level="60">mvn:com.fasterxml.jackson.core/jackson-core/2.23.0</bundle>
        <bundle start-level="85">mvn:org.cellwright/cellwright-simulator-shell/${project.version}</bundle>
    </feature>

    <feature name="cellwright-laser-bridge" version="${project.version}" description="Lets a laser marker command any three axes">
        <feature>cellwright-driver-support</feature>
        <bundle start-level="90">mvn:org.cellwright/cellwright-laser-bridge/${project.version}</bundle>
    </feature>

    <feature name="cellwright-jobs" version="${project.version}" description="Recipes, data files and jobs">
        <feature>cellwright-journal</feature>
        <feature>cellwright-cell</feature>
        <bundle start-level="60">mvn:org.yaml/snakeyaml/2.5</bundle>
        <bundle start-level="60">mvn:de.siegmar/fastcsv/4.4.0</bundle>
        <bundle start-level="60">mvn:com.google.zxing/core/3.5.4</bundle>
        <bundle start-level="90">mvn:org.cellwright/cellwright-jobs/${project.version}</bundle>
    </feature>

    <feature name="cellwright-journal-postgresql" version="${project.version}" description="Lets the journal be a plant's shared PostgreSQL database">
        <feature>cellwright-journal</feature>
        <bundle start-level="60">mvn:org.postgresql/postgresql/42.7.15</bundle>
    </feature>

    <feature name="cellwright-access" version="${project.version}" description="Accounts, roles and the audit log">
        <feature>scr</feature>
        <feature>jaas</feature>
        <feature>cellwright-api</feature>
        <!--
          Before Karaf's realm at 30, which waits for the password check as it starts, and would hold up all else for 10 s.
          So Declarative Services, in the version of the feature scr, comes earlier still.
        -->
        <bundle start-level="28">mvn:org.apache.felix/org.apache.felix.scr/2.2.6</bundle>
        <bundle start-level="29">mvn:org.cellwright/cellwright-access/${project.version}</bundle>
        <capability>
            osgi.service;effective:=active;objectClass=org.cellwright.access.Accounts,
            osgi.service;effective:=active;objectClass=org.cellwright.access.LocalAccounts
        </capability>
    </feature>

    <feature name="cellwright-json" version="${project.version}" description="The JSON that all interfaces share">
        <feature>cellwright-api</feature>
        <bundle start-level="60">mvn:com.fasterxml.jackson.core/jackson-core/2.23.0</bundle>
        <bundle start-level="60">mvn:org.cellwright/cellwright-json/${project.version}</bundle>
    </feature>

    <feature name="cellwright-web" version="${project.version}" description="The HTTP API and the operator page">
        <feature>cellwright-access</feature>
        <feature>cellwright-json</feature>
        <feature>cellwright-jobs</feature>
        <bundle start-level="95">mvn:org.cellwright/cellwright-web/${project.version}</bundle>
    </feature>

    <feature name="cellwright-opcua" version="${project.version}" description="An OPC UA server">
        <config name="org.apache.karaf.command.acl.opcua">
            status = viewer,operator,admin
            certificates = viewer,operator,admin
            * = admin
        </config>
        <feature>shell</feature>
        <feature>cellwright-access</feature>
        <feature>cellwright-json</feature>
        <feature>cellwright-jobs</feature>
        <bundle start-level="95">mvn:org.cellwright/cellwright-opcua/${project.version}</bundle>
    </feature>

    <feature name="cellwright-mqtt" version="${project.version}" description="Publishes states and the journal to a broker">
        <feature>cellwright-json</feature>
        <feature>cellwright-journal</feature>
        <feature>cellwright-cell</feature>
        <bundle start-level="60">mvn:org.eclipse.paho/org.eclipse.paho.client.mqttv3/1.2.5</bundle>
        <bundle start-level="85">mvn:org.cellwright/cellwright-mqtt/${project.version}</bundle>
    </feature>

</features>
