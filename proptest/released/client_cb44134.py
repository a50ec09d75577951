"""A program written against the Python package of release cb44134.

It is never edited: if it fails, mend the package. It writes its files into the current folder.
"""

import pickle
import warnings
from fractions import Fraction
from pathlib import Path

import numpy as np
import orthounfold as ou


def raised(kind, call):
    try:
        call()
    except kind as error:
        return error
    raise AssertionError("nothing was raised")


def use_solids(step):
    assert (step.genus, step.vertex_count, step.is_sphere, step.decimals) == (0, 16, True, 0)
    assert ou.Solid(step.boxes, decimals=step.decimals) == step and step.boxes.shape[1] == 6
    assert len(step.faces) > 0 and len({step, pickle.loads(pickle.dumps(step))}) == 1

    cube = ou.Solid.from_cubes([[0, 0, 0]], part=None, fill_cavities=False)
    assert ou.Solid.from_voxels(np.ones((1, 1, 1), bool), part=1, fill_cavities=True) == cube
    assert ou.Solid.from_boxes([[0, 0, 0, 1, 1, 1]], tolerance="0", part=None, fill_cavities=False) == cube
    points = [[x, y, z] for x in (0, 1) for y in (0, 1) for z in (0, 1)]
    faces = [[0, 1, 3, 2], [4, 6, 7, 5], [0, 4, 5, 1], [2, 3, 7, 6], [0, 2, 6, 4], [1, 5, 7, 3]]
    assert ou.Solid.from_mesh(vertices=points, faces=faces, tolerance=0.01) == cube
    with warnings.catch_warnings(record=True) as notes:
        warnings.simplefilter("always")
        assert ou.Solid.from_cubes([[0, 0, 0], [5, 0, 0], [6, 0, 0]], part=2) == cube
    assert notes and all(note.category is ou.Note for note in notes)

    step.save("step.off")
    assert ou.read(Path("step.off"), tolerance=None, cube_size=None, part=None, fill_cavities=False,
                   format="off", binvox_order=None) == step
    assert "comb" in ou.families() and ou.generate(family="menger", size=1, seed=1, symmetry=0).genus == 5
    error = raised(ou.Error, lambda: ou.read("missing.off"))
    assert (error.kind, error.place, error.message) == ("io", None, str(error))


def use_nets(step):
    assert list(ou.algorithms())[:8] == "epsilon delta delta-caps linear hoops weave grid fingers".split()
    net = ou.unfold(solid=step, algorithm="delta", axis="y", seed=1, effort=10, max_pieces=1000)
    assert net == ou.unfold(step) == ou.Net(pieces=net.pieces, scale=net.scale, solid=net.solid)
    assert net.pieces.shape == (len(net), 9) and len(ou.DIRECTIONS) == 6

    counts = ou.count(step, "delta", axis="best", seed=1, effort=10, max_pieces=1)
    assert counts == ou.Counts(counts.refinement, 16, counts.axis, counts.bands, counts.treads,
                               counts.predicted_pieces, counts.caps, counts.max_visits)
    assert ou.count(step, "grid") == ou.Counts(1, 16)

    verdict = ou.verify(step, net)
    assert verdict and isinstance(verdict.cut_length, Fraction)
    assert verdict == ou.Verdict(True, True, 6, verdict.cuts, verdict.cut_length, verdict.planes, None, None, ())
    broken = ou.verify(solid=step, net=ou.Net(net.pieces[1:], net.scale))
    assert not broken and broken.failed == "cover" and broken.message and isinstance(broken.failed_pieces, tuple)

    net.save("net.json")
    assert ou.read_net("net.json", solid=step) == net == pickle.loads(pickle.dumps(net))
    net.save("net.pdf", view="net", page=(210, 297), unit=20, tabs=True, legend=False, font="serif")
    net.save(path="solid.svg", view="solid")
    assert Path("net.pdf").read_bytes().startswith(b"%PDF") and "<svg" in Path("solid.svg").read_text()
    assert net._repr_png_().startswith(b"\x89PNG") and step._repr_png_().startswith(b"\x89PNG")

    assert raised(ou.NoNet, lambda: ou.unfold(ou.generate("menger", 1))).kind == "declined"
    assert raised(ou.Error, lambda: ou.unfold(step, max_pieces=1)).kind == "limit"


def use_checks(step):
    assert ou.check(ou.unfold, step, monotone=True) is None
    assert ou.check_polycubes(ou.unfold, 3, monotone=True, spheres_only=True) == ou.Report(15, 15, 0, 6, ())
    assert ou.check_polycubes(algorithm=lambda solid: None, size=3) == ou.Report(15, 0, 0, 0, ())
    report = ou.check_families(lambda solid: 1 / 0, families=["comb"], seeds=2, monotone=False, spheres_only=False)
    assert (report.solids, report.nets, report.failures, report.worst_refinement) == (2, 0, 2, 0)
    found = report.counterexamples[0]
    assert found == ou.Counterexample(found.solid, "ZeroDivisionError: division by zero")


assert isinstance(ou.__version__, str)
for use in use_solids, use_nets, use_checks:
    use(ou.Solid.from_boxes([[0, 0, 0, 3, 1, 3], [1, 1, 1, 2, 2, 2]]))
