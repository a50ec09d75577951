"""What was written against a release, or stored by one, keeps working."""

import pickle
import runpy

import orthounfold as ou


def test_the_client_of_release_cb44134_runs(source):
    assert "use_checks" in runpy.run_path(str(source / "proptest/released/client_cb44134.py"))


def test_pickles_of_version_1_open(source, sponge):
    stored = pickle.loads((source / "proptest/data/formats/pickles-1.pickle").read_bytes())
    assert stored["sponge"] == sponge == stored["net"].solid
    assert stored["decimal"] == ou.Solid([[0, 0, 0, 15, 10, 25]], 1)
    assert stored["wide"].pieces.dtype == object and stored["bare"].solid is None
    for net in stored["net"], stored["wide"]:
        assert ou.verify(net.solid, net).valid
    assert stored["bare"] == stored["net"]
    assert stored["report"] == ou.Report(15, 15, 0, 6, ())
    assert stored["verdict"] == ou.verify(sponge, stored["net"])
