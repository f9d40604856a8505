@echo off
rem Runs Harmolog. HARMOLOG_OPTS holds further JVM options, such as -Xmx2g.
setlocal
set "HARMOLOG_JAVA=java"
if defined JAVA_HOME set "HARMOLOG_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%HARMOLOG_JAVA%" goto nojava
if not defined JAVA_HOME where java >nul 2>nul || goto nojava

rem Results are UTF-8, so the console is set to that until the command ends.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "HARMOLOG_PAGE=%%p"
chcp 65001 <nul >nul
"%HARMOLOG_JAVA%" -XX:+UseParallelGC -XX:-UsePerfData -Xss16m %HARMOLOG_OPTS% -jar "%~dp0harmolog.jar" %*
set "HARMOLOG_STATUS=%ERRORLEVEL%"
chcp %HARMOLOG_PAGE% <nul >nul
exit /b %HARMOLOG_STATUS%

:nojava
echo harmolog: Java 17 or later is needed, and was not found 1>&2
exit /b 1
