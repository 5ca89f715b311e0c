"""The command line, for those who installed the wheel."""

import os
import shlex
import subprocess
import sys

from . import _java
from ._errors import OverhaulError


def main() -> int:
    try:
        terminal = ["-Doverhaul.terminal=true"] if sys.stderr.isatty() else []
        folder = str(_java.MODELS)
        models = "-Doverhaul.models=" + (
            shlex.quote(folder) if os.name == "posix" else subprocess.list2cmdline([folder])
        )
        command = [*_java.command(), *terminal, models, "-jar", str(_java.jar()), *sys.argv[1:]]
    except OverhaulError as failure:
        print(f"error: {failure}", file=sys.stderr)
        return 2
    if os.name == "posix":
        os.execve(command[0], command, _java.environment())
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main())
