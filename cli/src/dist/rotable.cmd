@echo off
rem Starts Rotable. ROTABLE_OPTS passes options to Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseParallelGC -XX:MaxRAMPercentage=50 %ROTABLE_OPTS% -jar "%~dp0..\app\rotable.jar" %*
exit /b %ERRORLEVEL%
