"""The order of the packages' modules."""

import ast
import graphlib
import importlib.util

import pytest
from covrad_testing import ROOT


def imports(package):
    """Each module's imports from its package: lazy ones, and those for type checkers, too."""
    files = {
        ".".join(path.relative_to(package.parent).with_suffix("").parts).removesuffix(
            ".__init__"
        ): path
        for path in package.rglob("*.py")
    }
    graph = {}
    for module, path in files.items():
        named = set()
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                named |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                here = ".".join(path.parent.relative_to(package.parent).parts)
                source = importlib.util.resolve_name("." * node.level + (node.module or ""), here)
                inner = (f"{source}.{alias.name}" for alias in node.names)
                named |= {name if name in files else source for name in inner}
        graph[module] = named & files.keys()
    return graph


@pytest.mark.parametrize("package", ["python/covrad", "sage/covrad_sage"])
def test_no_import_circle(package):
    graph = imports(ROOT / package)
    assert any(graph.values())
    graphlib.TopologicalSorter(graph).prepare()


def test_a_lazy_circle_is_found(tmp_path):
    (tmp_path / "p").mkdir()
    (tmp_path / "p/a.py").write_text("def f():\n    from . import b\n")
    (tmp_path / "p/b.py").write_text("if False:\n    from p.a import f\n")
    with pytest.raises(graphlib.CycleError):
        graphlib.TopologicalSorter(imports(tmp_path / "p")).prepare()


def test_the_engine_knows_nothing_of_codes():
    graph = imports(ROOT / "python/covrad")
    inside = {module for module in graph if module.startswith("covrad._engine")}
    used = set().union(*(graph[module] for module in inside))
    assert used - inside == {"covrad._errors"}
