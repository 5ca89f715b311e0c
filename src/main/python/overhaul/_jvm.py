"""Finds the jar and a Java, and starts that Java in this process."""

import atexit
import functools
import os
import re
import shutil
import subprocess
import threading
from pathlib import Path
from typing import Any

import jpype
import jpype.config

from ._errors import JavaNotFoundError, OverhaulError

_OLDEST_JAVA = 17
_INSTALL = (
    "Install a JDK of version 17 or later, as with 'apt install default-jdk' or 'conda install -c conda-forge openjdk',"
    " and put it on the PATH or name its folder in JAVA_HOME."
)
_PACKED = Path(__file__).resolve().parent / "java"
_STARTING = threading.Lock()


def _checkout() -> Path:
    return _PACKED.parents[4]


def jar() -> Path:
    """Returns the wheel's jar. In a checkout the launcher first builds it, if it is missing or out of date."""
    if _PACKED.is_dir():
        return _PACKED / "overhaul.jar"
    built = _checkout() / "target" / "overhaul.jar"
    if os.name == "posix" and shutil.which("mvn"):
        launch = subprocess.run(
            [_checkout() / "bin" / "overhaul", "--version"],
            capture_output=True,
            text=True,
            check=False,
            env={**os.environ, "OVERHAUL_NO_CLASS_ARCHIVE": "1"},
        )
        if launch.returncode != 0:
            raise OverhaulError(f"Overhaul could not be built in {_checkout()}:\n{launch.stderr}")
    if not built.is_file():
        raise OverhaulError(f"{built} is missing. Install Maven, and run 'mvn package' in {_checkout()}.")
    return built


def options() -> list[str]:
    """Returns the launcher's options for Java, and then the user's."""
    lines = ((_PACKED if _PACKED.is_dir() else _checkout() / "bin") / "jvm.options").read_text("utf-8").splitlines()
    return [line for line in lines if line.startswith("-")] + os.environ.get("JAVA_OPTS", "").split()


def java_home() -> Path:
    """Returns the folder of the Java that the launcher would use."""
    named = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=str(Path(named, "bin")) if named else None)
    if java is None:
        where = f"JAVA_HOME is {named}, which holds no Java" if named else "No Java was found"
        raise JavaNotFoundError(f"{where}. {_INSTALL}")
    shown = subprocess.run(
        [java, "-XshowSettings:properties", "-version"], capture_output=True, text=True, errors="replace", check=False
    )
    home = re.search(r"java\.home = (.+)", shown.stderr)
    version = re.search(r"java\.specification\.version = (\d+)", shown.stderr)
    if not home or not version or int(version[1]) < _OLDEST_JAVA:
        raise JavaNotFoundError(f"{java} is too old, or does not run. {_INSTALL}")
    return Path(home[1].strip())


def _library(home: Path) -> str:
    for name in ("lib/server/libjvm.so", "lib/libjli.dylib", "bin/server/jvm.dll"):
        if (home / name).is_file():
            return str(home / name)
    return str(jpype.getDefaultJVMPath())


@functools.cache
def _start() -> None:
    if jpype.isJVMStarted():
        jpype.addClassPath(str(jar()))
        for library in (jar().parent / "lib").glob("*.jar"):
            jpype.addClassPath(str(library))
        return
    # With -Xrs Java leaves Ctrl-C to Python. Python must not wait at its end for a policy that has stalled.
    jpype.startJVM(
        _library(java_home()), "-Xrs", "--enable-native-access=ALL-UNNAMED", *options(), classpath=[str(jar())]
    )
    jpype.config.destroy_jvm = False
    # JPype stops its thread that frees Python objects only when it destroys Java. If that thread is still at work
    # when Python ends, the process aborts.
    atexit.register(jpype.JClass("org.jpype.ref.JPypeReferenceQueue").getInstance().stop)


@functools.cache
def java(name: str) -> Any:
    """Returns a class by its name below the package overhaul."""
    with _STARTING:
        _start()
    return jpype.JClass(f"overhaul.{name}")
