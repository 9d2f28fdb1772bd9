@call "%~dp0playcount.cmd" ide %*
