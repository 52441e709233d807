@echo off
rem Runs the mate command. The other launchers set MATE_MAIN.
setlocal
set "MATE_JAVA=java"
if defined JAVA_HOME set "MATE_JAVA=%JAVA_HOME%\bin\java"
if not defined MATE_MAIN set "MATE_MAIN=mate.cli.Main"
"%MATE_JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xss4m %MATE_JAVA_OPTIONS% -cp "%~dp0..\lib\mate.jar" %MATE_MAIN% %*
exit /b %ERRORLEVEL%
