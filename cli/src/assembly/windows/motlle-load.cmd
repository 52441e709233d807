@setlocal
@set "MATE_MAIN=mate.cli.MotlleLoad"
@call "%~dp0mate.cmd" %*
@exit /b %ERRORLEVEL%
