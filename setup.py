"""Has CMake build the compiled half of the Python package. The rest is in pyproject.toml."""

import importlib
import os
import re
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

SOURCE = Path(__file__).resolve().parent


def find_pybind11() -> list[str]:
    """The option that points CMake to pip's pybind11. Without that, it looks for the system's."""
    try:
        return [f"-Dpybind11_DIR={importlib.import_module('pybind11').get_cmake_dir()}"]
    except ImportError:
        return []


class BuildWithCMake(build_ext):
    def build_extension(self, ext: Extension) -> None:
        package = Path(self.build_lib).resolve() / "orthounfold"
        folder = str(Path(self.build_temp).resolve())
        subprocess.run(["cmake", "-S", str(SOURCE), "-B", folder, "-DCMAKE_BUILD_TYPE=Release",
                        "-DORTHOUNFOLD_PROGRAM=OFF", "-DORTHOUNFOLD_INSTALL=OFF",
                        "-DORTHOUNFOLD_DRAW=ON", "-DORTHOUNFOLD_PYTHON=ON", f"-DPython_EXECUTABLE={sys.executable}",
                        f"-DORTHOUNFOLD_PYTHON_PACKAGE={package}", *find_pybind11()], check=True)
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
        subprocess.run(["cmake", "--build", folder, "--target", "orthounfold_python", "--parallel", jobs], check=True)


setup(version=re.findall(r"^  VERSION (\S+)$", (SOURCE / "CMakeLists.txt").read_text(), re.MULTILINE)[0],
      ext_modules=[Extension("orthounfold._core", sources=[])], cmdclass={"build_ext": BuildWithCMake})
