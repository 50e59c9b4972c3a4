@echo off
rem Starts Rotable. ROTABLE_OPTS passes options to Java, such as -Xmx8g.
rem Paths and arguments stay outside parentheses, where a bracket in one would end the block.
setlocal EnableExtensions DisableDelayedExpansion

set "JAVA_EXE="
for %%j in (java.exe) do set "JAVA_EXE=%%~$PATH:j"
if not defined JAVA_HOME goto check
rem JAVA_HOME is often set with quotes around it.
set "JAVA_EXE=%JAVA_HOME:"=%\bin\java.exe"

:check
if not defined JAVA_EXE goto missing
if exist "%JAVA_EXE%" goto run

:missing
>&2 echo rotable: needs Java 17 or later, and found none
exit /b 1

:run
rem Short commands end before Java's optimizing compiler pays for itself.
set "TUNING=-XX:InitialRAMPercentage=15"
for %%c in (demo sql inspect report completion --help --version) do if "%~1"=="%%c" set "TUNING=-XX:InitialRAMPercentage=4 -XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=10000"

"%JAVA_EXE%" -XX:+UseParallelGC -XX:MaxRAMPercentage=35 -XX:MetaspaceSize=256m %TUNING% -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow %ROTABLE_OPTS% -jar "%~dp0..\app\rotable.jar" %*
exit /b %ERRORLEVEL%
