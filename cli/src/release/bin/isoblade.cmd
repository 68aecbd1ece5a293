@echo off
rem Runs Isoblade. JAVA_HOME chooses the Java, 17 or later; JAVA_OPTS adds options, such as -Xmx256m.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem Isoblade prints UTF-8, so the console shows that until it ends. chcp would swallow standard input.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "PAGE=%%p"
if defined PAGE chcp 65001 <nul >nul
"%JAVA%" "@%~dp0..\lib\jvm.options" -Dfile.encoding=UTF-8 %JAVA_OPTS% -jar "%~dp0..\lib\isoblade.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul

if %STATUS% equ 9009 (
  echo isoblade: there is no java; install Java 17 or later, or set JAVA_HOME 1>&2
  exit /b 1
)
exit /b %STATUS%
