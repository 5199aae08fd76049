"""Names that stay the same from run to run."""

from collections.abc import Iterable
from hashlib import sha256
from uuid import UUID, uuid5

# Changing this would give every topic a new GUID. A check that is given the previous one keeps them.
NAMESPACE = UUID("6f0d7c52-8a1e-4b7b-9c35-2e5a41d9b7f3")


def project_id(names: Iterable[str]) -> str:
    """The order of the files does not matter."""
    return str(uuid5(NAMESPACE, "\n".join(sorted(set(names)))))


def finding_id(rule: str, key: str) -> str:
    return f"{rule}/{digest(key, 8)}"


def topic_guid(project: str, finding: str, needs: str | None) -> str:
    """Findings that wait for one input share a topic, which is named after the input."""
    return derived_guid(project, f"needs {needs}" if needs else finding)


def derived_guid(owner: str, name: str) -> str:
    return str(uuid5(NAMESPACE, f"{owner} {name}"))


def digest(text: str, length: int) -> str:
    return sha256(text.encode("utf-8", "replace")).hexdigest()[:length]
