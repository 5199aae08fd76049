"""Reading other tools' XML forgivingly, and writing our own strictly."""

import re
from collections.abc import Mapping
from hashlib import sha256

from lxml import etree

from ifccheck.report.identity import derived_guid
from ifccheck.report.text import plain_lines

Node = etree._Element

_GUID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")
IFC_GUID = re.compile(r"[0-9A-Za-z_$]{22}")


def parse(data: bytes, *, forgiving: bool = True) -> Node | None:
    """The root, with no namespaces, or None. Entities are never expanded, and nothing is fetched."""
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, recover=forgiving, remove_comments=True, remove_pis=True
    )
    try:
        root: Node | None = etree.fromstring(data.lstrip(), parser)
    except etree.XMLSyntaxError:
        return None
    if root is not None:
        etree.strip_tags(root, etree.Entity)
        for node in root.iter():
            if "}" in node.tag:
                node.tag = node.tag.rpartition("}")[2]
    return root


def text(node: Node, path: str) -> str:
    return (node.findtext(path) or "").strip()


def texts(node: Node, *paths: str) -> tuple[str, ...]:
    found = ((child.text or "").strip() for path in paths for child in node.findall(path))
    return tuple(filter(None, found))


def attribute(node: Node | None, name: str) -> str:
    """Versions and tools differ in the letter case of attributes."""
    found = () if node is None else node.items()
    return next((str(value).strip() for key, value in found if str(key).lower() == name.lower()), "")


def guid(given: str) -> str:
    """In the one form that both versions allow. Nothing stays nothing."""
    tidy = given.strip("{} ").lower()
    return tidy if not tidy or _GUID.fullmatch(tidy) else derived_guid("other", tidy)


def element(parent: Node, tag: str, **attributes: str) -> Node:
    """Empty attributes are left out."""
    return etree.SubElement(parent, tag, {k: plain_lines(value) for k, value in attributes.items() if value})


def fields(parent: Node, **values: str) -> None:
    """One child for each value that is not blank."""
    for tag, value in values.items():
        if tidy := plain_lines(value).strip():
            etree.SubElement(parent, tag).text = tidy


def serialise(root: Node) -> bytes:
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)


def seal(entries: Mapping[str, bytes]) -> bytes:
    """A zip comment that holds only while no entry has been changed, added or removed."""
    total = sha256()
    for name in sorted(entries):
        total.update(name.encode("utf-8", "replace") + sha256(entries[name]).digest())
    return b"ifccheck/1 " + total.hexdigest()[:32].encode()
