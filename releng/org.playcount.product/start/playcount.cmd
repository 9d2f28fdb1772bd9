@echo off
rem Starts Playcount's command line from the folder that this script lies in.
setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="
set "JAVA=java.exe"
if not defined JAVA_HOME goto try
rem Some installers put quotation marks into JAVA_HOME.
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

:try
rem A Java that fails to start exits with 1, which means unsafe. So it is tried first.
set "COLLECTOR="
"%JAVA%" "@%~dp0command-line.options" "@%~dp0java.options" --dry-run -jar "%~dp0playcount.jar" <nul >nul 2>&1 && goto run
rem Java refuses two collectors, so ours gives way.
set "COLLECTOR=-XX:-UseSerialGC"
"%JAVA%" "@%~dp0command-line.options" "@%~dp0java.options" %COLLECTOR% --dry-run -jar "%~dp0playcount.jar" <nul 1>&2 && goto run
1>&2 echo playcount: Java is missing, is too old, or failed to start
1>&2 echo playcount: Java 17 or later is needed; install it, or point JAVA_HOME at it
exit /b 3

:run
rem Results are UTF-8, which a console shows only in that code page. Without nul, chcp would use up standard input.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "PAGE=%%p"
if defined PAGE chcp 65001 <nul >nul
"%JAVA%" "@%~dp0command-line.options" "@%~dp0java.options" %COLLECTOR% "-Dplaycount.ide=%~dp0." -jar "%~dp0playcount.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %STATUS%
