import os
import pickle
import warnings

import numpy as np
import orthounfold as ou
import pytest

Solid = ou.Solid
TETRAHEDRON = [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]], [[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]]


@pytest.mark.parametrize("call, kind, words", [
    (lambda: Solid.from_voxels(np.ones((2, 2))), "usage", "three axes"),
    (lambda: Solid.from_voxels(np.zeros((2, 2, 2))), "empty", "no volume"),
    (lambda: Solid.from_voxels(np.ones((2, 0, 2))), "empty", "no volume"),
    (lambda: Solid.from_voxels([[[0.3]]]), "usage", "pass a mask"),
    (lambda: Solid.from_voxels([[[np.nan]]]), "usage", "NaN"),
    (lambda: Solid.from_voxels([[[-1, 1]]]), "usage", "negative"),
    (lambda: Solid.from_voxels(np.ma.masked_equal([[[1, 2]]], 2)), "usage", "masked"),
    (lambda: Solid.from_voxels(np.broadcast_to(True, (10**5,) * 3)), "limit", "2\\^30"),
    (lambda: Solid.from_voxels([[[1, 0, 1]]]), "disconnected", "separate"),
    (lambda: Solid.from_cubes([0, 0, 0]), "usage", r"\(n, 3\), not \(3,\)"),
    (lambda: Solid.from_cubes([[0, 0, 0], [0.5, 0, 0]]), "usage", "0.5 is no whole number at row 1"),
    (lambda: Solid.from_cubes([[2**63 + 1, -1, 0]]), "usage", "too large to be exact"),
    (lambda: Solid.from_cubes([[10**30, 0, 0]]), "limit", "past the limit"),
    (lambda: Solid.from_cubes([[10**5000, 0, 0]]), "limit", "past the limit"),
    (lambda: Solid.from_cubes([[10**18, 0, 0]]), "limit", "limit"),
    (lambda: Solid.from_cubes([["0", "0", "0"]]), "usage", "integers or floats"),
    (lambda: Solid.from_cubes([[0, 0, 0]], part=2), "usage", "part"),
    (lambda: Solid.from_cubes([[0, 0, 0]], part=0), "usage", "part"),
    (lambda: Solid.from_boxes([[0, 0, 0, 1, 1, 1], [1, 0, 0, 0.5, 1, 1]]), "empty", "x0 < x1 and so on at row 1"),
    (lambda: Solid.from_boxes([[0, 0, 0, 1, 1, np.inf]]), "usage", "inf is no coordinate"),
    (lambda: Solid.from_boxes([[0, 0, 0, 1, 1, 1e300]]), "limit", "10\\^18"),
    (lambda: Solid.from_boxes([[0, 0, 0, 1, 1, 0.5]], tolerance=-1), "usage", "tolerance"),
    (lambda: Solid.from_boxes(np.ones((1, 3, 2))), "usage", "shape"),
    (lambda: Solid.from_mesh(*TETRAHEDRON), "not_orthogonal", "face"),
    (lambda: Solid.from_mesh(TETRAHEDRON[0], [[0, 1, -1]]), "usage", "no vertex -1"),
    (lambda: Solid.from_mesh(TETRAHEDRON[0], [[0, 1, 2], [0, 1]]), "usage", "face 1: a face needs"),
    (lambda: Solid.from_mesh([[np.nan, 0, 0]] * 3, [[0, 1, 2]]), "usage", "nan is no coordinate at row 0"),
    (lambda: Solid.from_mesh([], []), "empty", "no volume"),
    (lambda: ou.read("missing.off"), "io", "missing.off"),
    (lambda: ou.generate("cube", 1), "usage", "families"),
    (lambda: ou.generate("menger", 2**40), "limit", "past the limit"),
    (lambda: ou.unfold(ou.generate("star", 1), "gird"), "usage", "grid"),
    (lambda: ou.count(ou.generate("star", 1), axis=""), "usage", "best"),
    (lambda: ou.Net([[0] * 3 + [6] + [0] * 5]), "usage", "from 0 to 5"),
    (lambda: ou.Net([[0] * 9], 0), "usage", "scale"),
    (lambda: ou.Net([[0] * 9]).save("net.bmp"), "usage", ".html"),
    (lambda: ou.Net([[0] * 9]).save("net.json", tabs=True), "usage", "only to .svg"),
    (lambda: ou.Net([[0] * 9]).save("net.svg", tabs=True), "usage", "solid"),
    (lambda: ou.check_polycubes(print, 99), "limit", "16"),
])
def test_an_error_has_its_kind_and_its_cause(call, kind, words):
    with pytest.raises(ou.Error, match=words) as caught:
        call()
    assert caught.value.kind == kind
    assert os.listdir() == []


def test_an_error_has_its_place_and_survives_a_pickle(source):
    with pytest.raises(ou.Error) as caught:
        ou.read(source / "proptest/data/inputs/open.off")
    error = pickle.loads(pickle.dumps(caught.value))
    assert error.kind == "open_surface" and error.place in str(error) and str(error) == str(caught.value)


def odd_values():
    cycle = []
    cycle.append(cycle)
    return [None, True, -1, 2**64, 10**400, float("nan"), 1e308, 1j, "", "\0", "\udcff", b"\xff", {}, print, [], [[]],
            [[[]]], [None], [[None] * 3], [[1], [2, 3]], cycle, np.empty((0, 9)), np.empty((9, 0)), np.array(3),
            np.zeros((2, 3), "M8[s]"), np.zeros((1, 6), "i4,i4"), np.zeros((1, 9), "g"), np.zeros((3, 3), int),
            np.full((2, 6), np.iinfo("i8").min), np.full((1, 9), np.iinfo("u8").max), np.zeros((2, 2, 2), object),
            [[0, 0, 0, 1e-300, 1, 1]], [[0, 0, 0, 5e-324, 5e-324, 5e-324]], (np.nan, 1e9),
            Solid.__new__(Solid), ou.Net.__new__(ou.Net)]


def test_no_argument_crashes_the_interpreter(step):
    net = ou.unfold(step)
    calls = [Solid, Solid.from_voxels, Solid.from_cubes, Solid.from_boxes, ou.Net, ou.read, ou.read_net, ou.unfold,
             ou.count, step.save, net.save, Solid.boxes.fget, Solid.__repr__, ou.Net.pieces.fget, ou.Net.__len__,
             lambda odd: Solid.from_mesh(odd, [[0, 1, 2]]), lambda odd: Solid.from_mesh(np.eye(3), odd),
             lambda odd: Solid(step.boxes, odd), lambda odd: Solid.from_boxes(step.boxes / 3, tolerance=odd),
             lambda odd: ou.Net(net.pieces, odd), lambda odd: ou.Net(net.pieces, 1, odd),
             lambda odd: ou.verify(odd, net), lambda odd: ou.verify(step, odd), lambda odd: ou.generate("star", odd),
             lambda odd: ou.generate("star", 1, odd, odd), lambda odd: ou.unfold(step, odd),
             lambda odd: ou.unfold(step, "weave", effort=odd), lambda odd: net.save("a.svg", unit=odd),
             lambda odd: net.save("a.svg", page=odd), lambda odd: ou.check(lambda solid: odd, step),
             lambda odd: ou.check_families(print, odd, 0), lambda odd: ou.check_polycubes(lambda solid: None, odd),
             lambda odd: step == odd, lambda odd: net == odd]
    refused = 0
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for call in calls:
            for odd in odd_values():
                try:
                    call(odd)
                except (ou.Error, TypeError):
                    refused += 1
                except RuntimeError as error:
                    assert "non-held" in str(error)  # An object that was never constructed.
    assert refused > 0.8 * len(calls) * len(odd_values())


@pytest.mark.filterwarnings("ignore::orthounfold.Note")
def test_any_pieces_can_be_verified_and_drawn_or_refused(step):
    random = np.random.default_rng(1)
    drawn = 0
    for attempt in range(60):
        pieces = random.integers(-2, 4, (random.integers(1, 5), 9)).astype(object)
        pieces[random.random(pieces.shape) < attempt % 3 / 20] = 10**37
        pieces[:, 3:5] = random.integers(0, 6, (len(pieces), 2))
        assert not ou.verify(step, ou.Net(pieces))
        for net in ou.Net(pieces), ou.Net(pieces, 1, step):
            for name, view in ("a.svg", "net"), ("a.svg", "solid"), ("a.html", "net"), ("a.fold", "net"):
                try:
                    net.save(name, view=view)
                    drawn += 1
                except ou.Error:
                    pass
    assert drawn > 200
