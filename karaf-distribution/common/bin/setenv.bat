@echo off
rem Read by Karaf's scripts in this folder. Your own settings, such as JAVA_HOME, go in setenv.local.bat beside it.
rem EXTRA_JAVA_OPTS, from there or from the environment, wins over the options below. See setenv for their reasons.

if exist "%~dp0setenv.local.bat" call "%~dp0setenv.local.bat"

set "CELLWRIGHT_JAVA=java"
if defined JAVA_HOME set "CELLWRIGHT_JAVA=%JAVA_HOME%\bin\java"
if defined JAVA set "CELLWRIGHT_JAVA=%JAVA%"
set "CELLWRIGHT_RELEASE="
for /f "tokens=3" %%v in ('call "%CELLWRIGHT_JAVA%" -XshowSettings:properties -version 2^>^&1 ^| findstr /c:"java.specification.version ="') do set "CELLWRIGHT_RELEASE=%%v"

rem With no Java found here, Karaf goes on to look in the registry. The empty goto ends the calling script too.
set "CELLWRIGHT_UNSUITABLE=%CELLWRIGHT_RELEASE%"
for %%v in (17 18 19 20 21) do if "%CELLWRIGHT_RELEASE%" == "%%v" set "CELLWRIGHT_UNSUITABLE="
if defined CELLWRIGHT_UNSUITABLE echo Cellwright needs Java 17 to 21, but "%CELLWRIGHT_JAVA%" is Java %CELLWRIGHT_RELEASE%; point JAVA_HOME at a suitable one. 1>&2
if defined CELLWRIGHT_UNSUITABLE (goto) 2>nul & exit /b 1

set EXTRA_JAVA_OPTS=-Xms32m -Xmx512m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:+ExitOnOutOfMemoryError -XX:CompileCommand=quiet -XX:CompileCommand=CompileThresholdScaling,org.cellwright.*::*,0.02 -XX:CompileCommand=CompileThresholdScaling,java.util.*::*,0.05 -Dfile.encoding=UTF-8 -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8 %EXTRA_JAVA_OPTS%

rem Each start unpacks native libraries under new names. Windows keeps those that a running server has loaded.
if /i "%PROGNAME%" == "karaf.bat" if exist "%~dp0..\data\tmp" del /s /q "%~dp0..\data\tmp\*.dll" >nul 2>&1
exit /b 0
