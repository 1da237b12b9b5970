@echo off
rem Runs Rosterbook from the jar beside this file.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -jar "%~dp0rosterbook.jar" %*
exit /b %ERRORLEVEL%
