import os

import pytest

from tests.support.service import MISHAPS, Mishaps


@pytest.fixture(scope="module", autouse=True)
def bytecode(request, tmp_path_factory):
    """Where Python may write no bytecode, the many processes of these tests share it in pytest's cache."""
    with pytest.MonkeyPatch.context() as patch:
        if os.environ.get("PYTHONDONTWRITEBYTECODE"):
            cache = getattr(request.config, "cache", None)
            folder = cache.mkdir("bytecode") if cache else tmp_path_factory.getbasetemp() / "bytecode"
            patch.delenv("PYTHONDONTWRITEBYTECODE")
            patch.setenv("PYTHONPYCACHEPREFIX", os.environ.get("PYTHONPYCACHEPREFIX") or str(folder))
        patch.delenv("IFCCHECK_TOKEN", raising=False)
        yield


@pytest.fixture
def mishaps(tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("mishaps")
    monkeypatch.setenv("MISHAPS", str(folder))
    monkeypatch.syspath_prepend(MISHAPS)
    return Mishaps(folder)
