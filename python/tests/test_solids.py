import copy
import itertools
import pickle

import numpy as np
import orthounfold as ou
import pytest

CUBE_POINTS = np.array(list(itertools.product([0, 1], repeat=3)))
CUBE_FACES = [[0, 1, 3, 2], [4, 6, 7, 5], [0, 4, 5, 1], [2, 3, 7, 6], [0, 2, 6, 4], [1, 5, 7, 3]]


@pytest.mark.filterwarnings("ignore::orthounfold.Note")
def test_voxels_give_the_solid_of_their_cubes_in_any_layout():
    random = np.random.default_rng(1)
    for _ in range(150):
        voxels = random.random(random.integers(1, 7, 3)) < 0.6
        voxels[0, 0, 0] = True
        expected = ou.Solid.from_cubes(np.argwhere(voxels), part=1, fill_cavities=True)
        spread = np.repeat(voxels[::-1], 2, axis=2)[::-1, :, ::2]
        for layout in voxels, np.asfortranarray(voxels), spread, 256 * voxels.astype(">i4"), voxels.astype("f2"):
            assert ou.Solid.from_voxels(layout, part=1, fill_cavities=True) == expected


@pytest.mark.parametrize("kind", ["?", "i1", "<u2", ">i4", "u8", "f2", ">f4", "f8"])
@pytest.mark.parametrize("order", ["C", "F"])
def test_an_array_that_numpy_saved_is_read(kind, order):
    voxels = np.zeros((3, 4, 5), kind, order)
    voxels[:, :, 0] = voxels[2, 1, :] = voxels[0, 1:, 1] = 1
    np.save("voxels.npy", voxels)
    assert ou.read("voxels.npy") == ou.Solid.from_voxels(voxels)
    if kind != "?":
        np.save("cubes.npy", np.array(np.argwhere(voxels), kind, order=order))
        with pytest.warns(ou.Note, match="unit cubes"):
            assert ou.read("cubes.npy") == ou.Solid.from_voxels(voxels)


def test_a_file_may_be_told_its_format_and_order():
    with open("bar", "wb") as file:
        file.write(b"#binvox 1\ndim 1 2 3\ndata\n\1\6")
    assert ou.read("bar", format="binvox", binvox_order="xyz").boxes.tolist() == [[0, 0, 0, 1, 2, 3]]


def test_a_full_array_is_one_box():
    assert ou.Solid.from_voxels(np.ones((256, 255, 254), bool)).boxes.tolist() == [[0, 0, 0, 256, 255, 254]]


def test_all_ways_give_the_same_cube(source):
    cube = ou.Solid.from_cubes([[0.0, 0, 0]])
    halves = [[0, 1, 3], [0, 3, 2]]
    for same in (ou.Solid.from_voxels([[[True]]]),
                 ou.Solid.from_boxes([[[0, 0, 0], [1, 1, 1]]]),
                 ou.Solid.from_boxes([[0, 0, 0, 0.5, 1, 1], [0.25, 0, 0, 1, 1, 1]]),
                 ou.Solid.from_mesh(CUBE_POINTS.astype("u8"), np.array(CUBE_FACES, "u1")),
                 ou.Solid.from_mesh(CUBE_POINTS.astype("f4"), halves + CUBE_FACES[1:]),
                 ou.read(source / "proptest/data/nets/cube.off")):
        assert same == cube and hash(same) == hash(cube)
    assert cube != ou.Solid.from_cubes([[1, 0, 0]]) and cube not in (None, "cube")
    assert sorted(ou.DIRECTIONS[face[6]] for face in cube.faces) == sorted(ou.DIRECTIONS)


def test_what_is_moved_or_left_out_is_a_warning():
    with pytest.warns(ou.Note, match="snapped"):
        inch = ou.Solid.from_mesh((25.4 * CUBE_POINTS).astype("f4"), CUBE_FACES)
    assert (inch.decimals, inch.boxes.tolist()) == (1, [[0, 0, 0, 254, 254, 254]])
    with pytest.warns(ou.Note, match="kept part 1 of 2"):
        ou.Solid.from_cubes([[0, 0, 0], [5, 0, 0]], part=1)
    hollow = np.ones((3, 3, 3))
    hollow[1, 1, 1] = 0
    with pytest.warns(ou.Note, match="filled 1 cavity"):
        ou.Solid.from_voxels(hollow, fill_cavities=True)


def test_solids_survive_files_pickles_and_copies(sponge):
    thin = ou.Solid.from_boxes([[0, 0, 0, 0.125, 1, 1]])
    for solid in sponge, thin:
        for extension in "off", "obj", "stl", "ply", "fold", "csv":
            solid.save(f"solid.{extension}")
            assert ou.read(f"solid.{extension}") == solid
        for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
            assert pickle.loads(pickle.dumps(solid, protocol)) == solid
        assert copy.deepcopy(solid) == solid
    assert (sponge.genus, sponge.is_sphere, sponge.vertex_count) == (5, False, 40)


def test_every_family_can_be_generated():
    assert {"exponential", "bars"} <= ou.families().keys()
    for family in ou.families():
        assert ou.generate(family, 2).vertex_count >= 8
    assert ou.generate("comb", 12, seed=1) != ou.generate("comb", 12, seed=2)


def test_a_part_is_named_as_in_the_commands():
    with pytest.warns(ou.Note, match="kept part 1 of 2"):
        assert ou.Solid.from_cubes([[0, 0, 0], [5, 0, 0], [6, 0, 0]], part="largest") == ou.Solid([[5, 0, 0, 7, 1, 1]])
    with pytest.raises(ou.Error, match="largest, or a number"):
        ou.Solid.from_cubes([[0, 0, 0]], part="smallest")


def test_empty_space_and_columns_can_be_named(source):
    labels = np.array([[[4, 17], [4, 4]]])
    with pytest.warns(ou.Note, match="whole box"):
        assert ou.Solid.from_voxels(labels).vertex_count == 8
    assert ou.Solid.from_voxels(labels, empty=17) == ou.Solid.from_voxels(labels == 4)
    assert ou.Solid.from_voxels(np.where(labels == 4, 0.5, np.nan), empty=np.nan).vertex_count == 12
    with pytest.warns(ou.Note, match="left out"):
        path = source / "proptest/data/reported/material-air.csv"
        carved = ou.read(path, columns=["x", 2, "Z"], empty="material=air")
    assert carved.vertex_count == 15
