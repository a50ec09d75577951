"""Exact, verified unfoldings of orthogonal polyhedra.

    solid = orthounfold.Solid.from_voxels(array)
    net = orthounfold.unfold(solid, "grid")
    assert orthounfold.verify(solid, net).valid
    net.save("net.pdf")

The manual is docs/user/python.md.
"""

from ._core import (DIRECTIONS, Net, Solid, __version__, algorithms, check, check_families, check_polycubes, count,
                    families, generate, read, read_net, unfold, verify)
from ._values import Counterexample, Counts, Error, NoNet, Note, Report, Verdict

__all__ = ["DIRECTIONS", "Counterexample", "Counts", "Error", "Net", "NoNet", "Note", "Report", "Solid", "Verdict",
           "__version__", "algorithms", "check", "check_families", "check_polycubes", "count", "families",
           "generate", "read", "read_net", "unfold", "verify"]
