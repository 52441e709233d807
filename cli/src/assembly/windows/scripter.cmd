@setlocal
@set "MATE_MAIN=net.tinyos.script.Scripter"
@call "%~dp0mate.cmd" %*
@exit /b %ERRORLEVEL%
