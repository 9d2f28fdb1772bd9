@echo off
rem Starts Playcount's command line from the folder that this script lies in.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0java.options" "-Dplaycount.ide=%~dp0." -jar "%~dp0playcount.jar" %*
