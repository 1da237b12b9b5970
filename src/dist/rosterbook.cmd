@echo off
rem Runs Rosterbook from the jar beside this file.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Commands are short: start-up time counts for more than peak speed.
"%JAVA%" -XX:+UseParallelGC -XX:MaxTenuringThreshold=1 -XX:TieredStopAtLevel=1 -XX:Tier3InvocationThreshold=100 -XX:Tier3MinInvocationThreshold=40 -XX:Tier3CompileThreshold=800 -XX:Tier3BackEdgeThreshold=5000 -XX:C1MaxInlineSize=20 -XX:C1MaxInlineLevel=3 -XX:-UsePerfData -Xms480m -Xmn224m -XX:MetaspaceSize=64m -Xshare:auto -Xlog:disable -jar "%~dp0rosterbook.jar" %*
exit /b %ERRORLEVEL%
