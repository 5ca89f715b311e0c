"""Lets pip build Overhaul from its source, as from a git URL. Maven does the work."""

import shutil
import subprocess
from pathlib import Path


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("Building Overhaul needs Apache Maven and a JDK of version 17 or later. Install them first.")
    skipped = ["-Dmaven.test.skip=true", "-Dmaven.javadoc.skip", "-Dmaven.source.skip", "-Dassembly.skipAssembly"]
    subprocess.run([maven, "-B", "-q", *skipped, "package"], check=True)
    wheel = max(Path("target").glob("*.whl"), key=lambda file: file.stat().st_mtime)
    shutil.copy(wheel, wheel_directory)
    return wheel.name
