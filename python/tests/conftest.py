from pathlib import Path

import orthounfold as ou
import pytest


@pytest.fixture
def source():
    """The top of the checkout."""
    return Path(__file__).resolve().parents[2]


@pytest.fixture
def step():
    return ou.Solid.from_boxes([[0, 0, 0, 3, 1, 3], [1, 1, 1, 2, 2, 2]])


@pytest.fixture
def sponge():
    return ou.generate("menger", 1)


@pytest.fixture(autouse=True)
def in_a_folder_of_its_own(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
