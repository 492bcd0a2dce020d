@echo off
title Kokoh
if not exist "%~dp0python\python.exe" (
  echo Ekstrak dahulu seluruh isi zip ini. / Extract the whole zip first.
  pause
  exit /b 2
)
if "%~1"=="" (
  "%~dp0python\python.exe" -m kokoh open || pause
) else (
  "%~dp0python\python.exe" -m kokoh %*
)
