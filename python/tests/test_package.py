import ast
import re
import runpy
from pathlib import Path

import orthounfold as ou


def test_the_example_of_the_manual_runs(source, capsys):
    example = source / "docs/example/from_numpy.py"
    assert example.read_text() in (source / "docs/user/python.md").read_text()
    runpy.run_path(str(example))
    assert capsys.readouterr().out == "1 True 1\n"
    assert Path("frame.png").read_bytes().startswith(b"\x89PNG")


def declared_in(body):
    return {node.name: node for node in body if isinstance(node, (ast.FunctionDef, ast.ClassDef))}


def expect_stub_matches(stubs, owner):
    public = {name for name in vars(owner) if not name.startswith("_") and name != "DIRECTIONS"}
    assert public == {name for name in stubs if not name.startswith("_")}
    for name in public:
        real, stub = getattr(owner, name), stubs[name]
        if isinstance(stub, ast.ClassDef):
            assert real.__doc__
            expect_stub_matches(declared_in(stub.body), real)
        elif isinstance(real, property):
            assert real.__doc__, name
        else:
            signature, _, description = real.__doc__.partition("\n")
            assert description.strip(), name
            assert re.findall(r"(\w+): ", signature) == [one.arg for one in stub.args.args + stub.args.kwonlyargs]


def test_the_stubs_are_shipped_and_match_the_module_and_all_has_a_docstring():
    folder = Path(ou.__file__).parent
    assert (folder / "py.typed").exists()
    expect_stub_matches(declared_in(ast.parse((folder / "_core.pyi").read_text()).body), ou._core)
    assert all(hasattr(ou, name) for name in ou.__all__)
