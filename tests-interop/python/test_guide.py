"""The examples in the guide."""

import doctest

import pytest
from covrad_testing import ROOT


@pytest.mark.parametrize(
    "page", ["README", "docs/python", "docs/tutorial", "docs/mathematics", "docs/boolean-functions"]
)
def test_guide(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    failed, attempted = doctest.testfile(str(ROOT / f"{page}.md"), module_relative=False)
    assert attempted > 0 and failed == 0
