"""Each way to get covrad, tried on a copy of the sources and used from another directory."""

import io
import json
import os
import shutil
import sys
import tarfile
import zipfile
from xml.etree import ElementTree

import pytest

pytestmark = pytest.mark.timeout(600)

PROBE = """
import importlib.util, sys, covrad
assert covrad.__file__.startswith(sys.prefix), covrad.__file__
assert importlib.util.find_spec("covrad_sage").origin.startswith(sys.prefix)
print(covrad.LinearCode([[1] * 7]).covering_radius())
"""


@pytest.fixture
def assert_works(run, tmp_path):
    def check(environment):
        assert run(environment / "bin/python", "-c", PROBE, cwd=tmp_path).stdout == "3\n"
        (tmp_path / "code.txt").write_text("11111\n")
        done = run(environment / "bin/covrad", "radius", "-G", "--json", "code.txt", cwd=tmp_path)
        assert json.loads(done.stdout)["covering_radius"] == 2

    return check


@pytest.fixture
def install(run, tmp_path):
    """Installs into a new environment, and returns that."""

    def install(what):
        environment = tmp_path / "environment"
        run(sys.executable, "-m", "venv", "--without-pip", environment, cwd=tmp_path)
        pip = [sys.executable, "-m", "pip", "--python", environment / "bin/python"]
        run(*pip, "install", what, cwd=tmp_path)
        return environment

    return install


def test_pip_install_in_a_checkout(run, checkout, recipe, assert_works, tmp_path):
    commands = recipe("Into Python").replace("~", str(tmp_path))
    run("sh", "-ec", commands, cwd=checkout, PATH=f"{sys.prefix}/bin:{os.environ['PATH']}")
    assert_works(tmp_path / "covrad-env")


def test_pip_install_from_git(checkout, install, assert_works, tmp_path):
    (tmp_path / "covrad").symlink_to(checkout)
    assert_works(install(f"git+file://{tmp_path}/covrad"))


def test_the_wheel(run, checkout, install, assert_works, tmp_path):
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", "-w", tmp_path, ".", cwd=checkout)
    (wheel,) = tmp_path.glob("covrad-*-py3-none-any.whl")
    names = zipfile.ZipFile(wheel).namelist()
    assert {"covrad/covrad.jar", "covrad_sage/__init__.py"} <= set(names)
    assert not [name for name in names if name.startswith("sage/")]
    assert_works(install(wheel))

    jar = zipfile.ZipFile(io.BytesIO(zipfile.ZipFile(wheel).read("covrad/covrad.jar")))
    classes = [name for name in jar.namelist() if name.endswith(".class")]
    assert [name for name in classes if not name.startswith("org/covrad/")] == []
    bundled = {name.split("/")[3] for name in classes if name.startswith("org/covrad/shaded/")}
    notice = jar.read("META-INF/licenses/THIRD-PARTY.txt").decode().splitlines()
    licences = {line.split()[0]: line.split()[-1] for line in notice if line.endswith(".txt")}
    assert licences.keys() == bundled == {"commons", "gson", "picocli", "py4j"}
    for text in licences.values():
        assert jar.read(f"META-INF/licenses/{text}")
        assert [name for name in names if ".dist-info/" in name and name.endswith(text)]

    pom = ElementTree.parse(checkout / "target/installed-pom.xml")
    scopes = {d.findtext("{*}scope") for d in pom.findall("{*}dependencies/{*}dependency")}
    assert scopes == {"provided", "test"}


def test_the_sdist(run, checkout, tmp_path):
    def files(source):
        run(sys.executable, "-m", "hatchling", "build", "-t", "sdist", "-d", tmp_path, cwd=source)
        (sdist,) = tmp_path.glob("covrad-*.tar.gz")
        with tarfile.open(sdist) as archive:
            return {name.split("/", 1)[1] for name in archive.getnames()} - {"PKG-INFO"}

    copy = tmp_path / "copy"
    run("git", "clone", checkout, copy, cwd=tmp_path)
    tracked = set(run("git", "ls-files", "-z", cwd=copy).stdout.split("\0")) - {""}
    for stray in "results.txt", "docs/draft.md":
        (copy / stray).write_text("private")
    (copy / "python/covrad/scratch.py").touch()
    assert files(copy) == tracked

    (copy / "python/covrad/scratch.py").unlink()
    shutil.rmtree(copy / ".git")
    needed = {name for name in tracked if name.startswith(("pom", "python", "sage", "src/main"))}
    assert needed <= files(copy) <= tracked


def test_scripts_run(run, checkout, tmp_path):
    script = checkout / "scripts/run"
    first = run(script, cwd=tmp_path, PYTHON=sys.executable)
    assert "[23,12]" in first.stdout.replace(" ", "")

    shutil.copy(checkout / "examples/golay23.txt", tmp_path / "my code.txt")
    again = run(
        script, "radius", "-G", "--json", "my code.txt", cwd=tmp_path, PYTHON=sys.executable
    )
    assert json.loads(again.stdout)["covering_radius"] == 3
    assert "==" not in again.stderr, "it set up again though nothing had changed"

    (checkout / "pom.xml").touch()
    assert "building" in run(script, "info", cwd=tmp_path, PYTHON=sys.executable).stderr
