@echo off
rem Runs arcbreak from an unpacked archive. JAVA_OPTS goes to the JVM and has the last word.
setlocal DisableDelayedExpansion

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA_HOME=%JAVA_HOME:"=%"
if exist "%JAVA_HOME%\bin\java.exe" (
  set "JAVA=%JAVA_HOME%\bin\java.exe"
) else (
  where java.exe >nul 2>nul || goto missing
)

"%JAVA%" "@%~dp0..\libexec\jvm.flags" --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%~dp0..\lib\*" dev.arcbreak.cli.Main %*
exit /b %ERRORLEVEL%

:missing
echo arcbreak: Java 17 or later is needed; install it or set JAVA_HOME 1>&2
exit /b 2
