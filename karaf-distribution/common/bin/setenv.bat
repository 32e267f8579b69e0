@echo off
rem Read by every script in this folder. Set JAVA_HOME here to choose a Java, which must be 17 to 21.
rem EXTRA_JAVA_OPTS, from here or from the environment, wins over the options below. See setenv for their reasons.

set EXTRA_JAVA_OPTS=-Xms32m -Xmx512m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:+ExitOnOutOfMemoryError -Dfile.encoding=UTF-8 %EXTRA_JAVA_OPTS%
