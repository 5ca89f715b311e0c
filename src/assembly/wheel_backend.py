"""Lets pip build Overhaul from its source, as from a git URL. Maven does the work."""

import shutil
import subprocess
from pathlib import Path


def _build(goals: list[str], pattern: str, folder: str) -> str:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("Building Overhaul needs Apache Maven and a JDK of version 17 or later. Install them first.")
    subprocess.run([maven, "-B", "-q", *goals], check=True)
    built = max(Path("target").glob(pattern), key=lambda file: file.stat().st_mtime)
    shutil.copy(built, folder)
    return built.name


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    skipped = ["-Dmaven.test.skip=true", "-Dmaven.javadoc.skip", "-Dmaven.source.skip", "-Dassembly.skipAssembly"]
    return _build([*skipped, "package"], "*.whl", wheel_directory)


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    return _build(["assembly:single@source"], "*.tar.gz", sdist_directory)
