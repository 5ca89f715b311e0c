"""Finds the jar and a Java to run it."""

import functools
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

from ._errors import JavaNotFoundError, OverhaulError

_OLDEST_JAVA = 17
_INSTALL = (
    "Install a JDK of version 17 or later, as with 'apt install default-jdk' or 'conda install -c conda-forge openjdk',"
    " and put it on the PATH or name its folder in JAVA_HOME."
)
_PACKAGE = Path(__file__).resolve().parent
_PACKED = (_PACKAGE / "java").is_dir()

# The wheel holds what a checkout has at its top.
_TOP = _PACKAGE if _PACKED else _PACKAGE.parents[3]
MODELS = _TOP / "models"


@functools.cache
def jar() -> Path:
    """Returns the wheel's jar. In a checkout the launcher first builds it, if it is missing or out of date."""
    if _PACKED:
        return _TOP / "java" / "overhaul.jar"
    built = _TOP / "target" / "overhaul.jar"
    if os.name == "posix" and shutil.which("mvn"):
        launch = subprocess.run(
            [_TOP / "bin" / "overhaul", "--version"],
            capture_output=True,
            text=True,
            check=False,
            env={**os.environ, "OVERHAUL_NO_CLASS_ARCHIVE": "1", "JAVA_OPTS": ""},
        )
        if launch.returncode != 0:
            raise OverhaulError(f"Overhaul could not be built in {_TOP}:\n{launch.stderr}")
    if not built.is_file():
        raise OverhaulError(f"{built} is missing. Install Maven, and run 'mvn package' in {_TOP}.")
    return built


def command() -> list[str]:
    """Returns the Java that the launcher would use, with the launcher's options and then the user's."""
    named = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=str(Path(named, "bin")) if named else None)
    if java is None:
        where = f"JAVA_HOME is {named}, which holds no Java" if named else "No Java was found"
        raise JavaNotFoundError(f"{where}. {_INSTALL}")
    lines = (_TOP / ("java" if _PACKED else "bin") / "jvm.options").read_text("utf-8").splitlines()
    options = [line for line in lines if line.startswith("-")]
    return [_own_program(java), *options, *os.environ.get("JAVA_OPTS", "").split()]


# What is on the PATH may be a script or a stub that starts the real one.
@functools.cache
def _own_program(java: str) -> str:
    shown = subprocess.run(
        [java, "-XshowSettings:properties", "-version"],
        capture_output=True,
        text=True,
        errors="replace",
        check=False,
        env=environment(),
    )
    home = re.search(r"java\.home = (.+)", shown.stderr)
    version = re.search(r"java\.specification\.version = (\d+)", shown.stderr)
    if not home or not version or int(version[1]) < _OLDEST_JAVA:
        raise JavaNotFoundError(f"{java} is too old, or does not run. {_INSTALL}")
    return str(Path(home[1].strip(), "bin", "java"))


def environment() -> dict[str, str]:
    """Returns variables under which Java reads the names of files as Python does, which in the C locale it does not."""
    utf8 = sys.platform == "linux" and sys.getfilesystemencoding() == "utf-8"
    return {**os.environ, **({"LC_ALL": "C.UTF-8"} if utf8 else {})}
