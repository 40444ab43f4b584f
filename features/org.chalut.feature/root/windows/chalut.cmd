@echo off
rem Starts Chalut: the workbench with no argument or with "open", otherwise the command line.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if defined CHALUT_JAVA_HOME set "JAVA=%CHALUT_JAVA_HOME%\bin\java"
set MAJOR=0
for /f "tokens=2 delims=.- " %%v in ('call "%JAVA%" --version 2^>nul') do (set "MAJOR=%%v" & goto checked)
:checked
if %MAJOR% LSS 21 (
  echo Chalut needs Java, version 21 or later. Install Eclipse Temurin, or set JAVA_HOME to such a Java. 1>&2
  exit /b 1
)
for %%j in ("%~dp0plugins\org.chalut.launcher_*.jar") do set "OURS=%%~j"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "EQUINOX=%%~j"
if not defined CHALUT_HOME set "CHALUT_HOME=%USERPROFILE%\.chalut"
"%JAVA%" --enable-native-access=ALL-UNNAMED -Djava.awt.headless=true "-Dchalut.launcher=%~f0" %CHALUT_OPTS% ^
  -cp "%OURS%;%EQUINOX%" org.chalut.launcher.Launcher %*
exit /b
