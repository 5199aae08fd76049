import os
from pathlib import Path

import pytest

# A fault in a fact is raised, where a user would be told that the subject could not be measured.
os.environ.setdefault("IFCCHECK_DEBUG", "1")

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.fixture(scope="session")
def shared():
    """The folder of real exports and made cases, which is kept beside the checkout and not in it."""
    if not (SHARED / "models").is_dir():
        reason = f"{SHARED} is absent"
        if os.environ.get("CI"):
            pytest.fail(reason)
        pytest.skip(reason)
    return SHARED
