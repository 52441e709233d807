@"%~dp0mate.cmd" build %*
