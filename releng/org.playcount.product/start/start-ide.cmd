@"%~dp0playcount.cmd" ide %*
