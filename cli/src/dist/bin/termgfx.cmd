@echo off
setlocal
set "TERMGFX_JAVA=java"
if defined JAVA_HOME set "TERMGFX_JAVA=%JAVA_HOME%\bin\java"
"%TERMGFX_JAVA%" %TERMGFX_JAVA_OPTS% -jar "%~dp0..\lib\termgfx.jar" %*
exit /b %ERRORLEVEL%
