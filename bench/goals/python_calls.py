"""python_calls.py CALL REPEATS | from_voxels TYPE: times one call of the package for python.cpp."""

import json
import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import orthounfold as ou


def seconds_of(call: Callable[[], object], repeats: int) -> float:
    start = time.perf_counter()
    for _ in range(repeats):
        call()
    return (time.perf_counter() - start) / repeats


def time_voxels(type_name: str) -> dict[str, float]:
    """The memory is the peak of the whole process, with the array."""
    full = np.ones((256, 256, 256), type_name)
    seconds = seconds_of(lambda: ou.Solid.from_voxels(full), 1)
    kibibytes = Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]
    return {"seconds": seconds, "bytes": 1024 * int(kibibytes)}


def time_call(name: str, repeats: int) -> dict[str, float]:
    cubes = np.array([[0, 0, 0], [1, 0, 0], [2, 0, 0], [0, 1, 0], [2, 1, 0], [2, 1, 1]])
    solid = ou.Solid.from_cubes(cubes)
    net = ou.unfold(solid)
    calls: dict[str, Callable[[], object]] = {
        "from_cubes": lambda: ou.Solid.from_cubes(cubes),
        "unfold": lambda: ou.unfold(solid),
        "count": lambda: ou.count(solid),
        "verify": lambda: ou.verify(solid, net),
    }
    return {"microseconds": 1e6 * seconds_of(calls[name], repeats)}


if __name__ == "__main__":
    what, how = sys.argv[1:]
    print(json.dumps(time_voxels(how) if what == "from_voxels" else time_call(what, int(how))))
