@echo off
rem Builds Waylight if its sources have changed, then starts it. Options for Java go in WAYLIGHT_OPTS.
setlocal
set "TOP=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --list-modules >nul 2>&1 || (
  echo waylight: Java was not found. Install a JDK, version 17 or later, or set JAVA_HOME. 1>&2
  exit /b 1
)

set "MODULE=cli"
set "MAIN=org.waylight.cli.Main"
if "%~1"=="" set "MODULE=app"
if "%~1"=="open" set "MODULE=app"
if "%MODULE%"=="app" set "MAIN=org.waylight.app.Launcher"
set "OPTIONS=command"
if "%MODULE%"=="app" set "OPTIONS=window"
set "FLAGS=--enable-native-access=ALL-UNNAMED %WAYLIGHT_OPTS%"

rem The class path is too long for a variable, so it goes in a file of arguments, which also dates the build.
set "TARGET=%TOP%src\%MODULE%\target"
set "ARGUMENTS=%TARGET%\launcher.args"
powershell -NoProfile -Command "$built = Get-Item -LiteralPath $env:ARGUMENTS -ErrorAction Ignore; Set-Location -LiteralPath $env:TOP; exit [int](-not $built -or [bool](Get-ChildItem -Recurse -File pom.xml, src, resources, maps | Where-Object { $_.FullName -notmatch '\\target\\' -and $_.LastWriteTime -gt $built.LastWriteTime }))" <nul && goto start

where mvn >nul 2>&1 || (
  echo waylight: Maven was not found, and Waylight has to be built. Install Maven 3.8 or later. 1>&2
  exit /b 1
)
echo Building Waylight; the first time takes a minute or two. 1>&2
call mvn -B -q -f "%TOP%pom.xml" -Dmaven.test.skip -pl src/%MODULE% -am package <nul 1>&2 || (
  echo waylight: the build failed; Maven's messages are above. 1>&2
  exit /b 1
)
rem The module runs from its jar, which holds the version. Java expands no wildcard in a file of arguments.
powershell -NoProfile -Command "$own = Get-ChildItem -LiteralPath $env:TARGET -Filter *.jar; $jars = (@($own.FullName) + (Get-Content -Encoding UTF8 -LiteralPath (Join-Path $env:TARGET classpath.txt))) -join ';'; Set-Content -LiteralPath $env:ARGUMENTS ('-cp ' + [char]34 + $jars.Replace('\', '/') + [char]34)" <nul

:start
"%JAVA%" "@%TOP%resources\java\%OPTIONS%.options" %FLAGS% "@%ARGUMENTS%" %MAIN% %*
exit /b %errorlevel%
