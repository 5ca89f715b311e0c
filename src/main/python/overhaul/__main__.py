"""The command line, for those who installed the wheel."""

import os
import subprocess
import sys

from . import _jvm
from ._errors import OverhaulError


def main() -> int:
    try:
        home = _jvm.java_home()
        terminal = ["-Doverhaul.terminal=true"] if sys.stderr.isatty() else []
        command = [str(home / "bin" / "java"), *_jvm.options(), *terminal, "-jar", str(_jvm.jar()), *sys.argv[1:]]
    except OverhaulError as failure:
        print(f"error: {failure}", file=sys.stderr)
        return 2
    if os.name == "posix":
        os.execv(command[0], command)
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main())
