@echo off
rem Runs Overhaul from its archive, or from a checkout after "mvn package".
setlocal
set "jar=%~dp0..\overhaul.jar"
if not exist "%jar%" set "jar=%~dp0..\target\overhaul.jar"
if not exist "%jar%" (
  echo error: Overhaul is not built. Run "mvn package" first. 1>&2
  exit /b 2
)
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" "@%~dp0jvm.options" %JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
