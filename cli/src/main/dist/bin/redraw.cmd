@echo off
rem Runs Redraw's command line. It needs Java 17 or later: that of JAVA_HOME, or else the one on the PATH.
setlocal DisableDelayedExpansion
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%java%" goto missing
if not defined JAVA_HOME (where /q java || goto missing)

"%java%" -XX:+UseSerialGC -XX:MaxRAMPercentage=75 -XX:-UsePerfData -Xlog:disable -Djdk.console=java.base -Dredraw.launcher=cmd %REDRAW_JAVA_OPTS% -jar "%~dp0..\lib\redraw.jar" %*
exit /b %errorlevel%

:missing
echo redraw: Java is not installed. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1
