@echo off
rem Runs Isoblade. JAVA_HOME chooses the Java, 17 or later; JAVA_OPTS adds options, such as -Xmx256m.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0..\lib\jvm.options" %JAVA_OPTS% -jar "%~dp0..\lib\isoblade.jar" %*
if %ERRORLEVEL% equ 9009 (
  echo isoblade: there is no java; install Java 17 or later, or set JAVA_HOME 1>&2
  exit /b 1
)
exit /b %ERRORLEVEL%
