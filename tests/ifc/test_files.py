"""Files as people save them, and files that cannot be checked."""

import io
import json
import random
import re
import zipfile

import numpy as np
import pytest

from fixtures.builder import Builder, Opening, rectangle
from fixtures.buildings import brick_house
from ifccheck.errors import CheckError
from ifccheck.ifc.read import read_model
from tests.support.reading import edit, one_column, volume

NAME = "It's /* no */ #1; *"


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    building = Builder()
    building.wall((0, 0), (5, 0), 0, 3, 0.2, openings=[Opening(1, 1, 1, 1)], name=NAME, material="MATTER")
    return building.write(tmp_path_factory.mktemp("clean") / "clean.ifc").read_text("ascii")


def zipped(members, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        for name, text in members.items():
            archive.writestr(name, text)
    return stream.getvalue()


def read_saved(path, stored):
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(stored)
    return read_model([path])


SAVED = {
    "byte-order mark.ifc": lambda text: text.encode("utf-8-sig"),
    "crlf.ifc": lambda text: text.replace("\n", "\r\n").encode(),
    "one line.ifc": lambda text: text.replace("\n", "").encode(),
    "wrapped.ifc": lambda text: "\r\n".join(re.findall(".{1,17}", text)).encode(),
    "spaced.ifc": lambda text: text.replace("=", " =\t").replace(",", " , ").encode(),
    "utf-16.ifc": lambda text: text.encode("utf-16"),
    "utf-16 unmarked.ifc": lambda text: text.encode("utf-16-be"),
    "comments.ifc": lambda text: ("/* a */" + text.replace(";\n", ";/* it's #9=IFCBEAM(); */\n")).encode(),
    "lower case.ifc": lambda text: text.replace("IFCWALL", "IfcWall").encode(),
    "asterisks.ifc": lambda text: text.replace(",$,", ",*,").encode(),
    "addendum.ifc": lambda text: text.replace("'IFC4'", "'ifc4_add2_tc1'").encode(),
    "signed.ifc": lambda text: text.encode() + b"/* signature */\0\0\x1a",
    "मेरा घर/नक्शा.IFC": str.encode,
    "ZIPPED.IFCZIP": lambda text: zipped({"__MACOSX/._a.ifc": "x", "read me.txt": "", "घर/A.IFC": text}),
    "zipped but named plain.ifc": lambda text: zipped({"a.ifc": text}),
}


@pytest.mark.parametrize("name", SAVED)
def test_the_way_a_file_is_saved_changes_nothing(tmp_path, clean, name):
    (wall,) = read_saved(tmp_path / name, SAVED[name](clean)).elements
    assert (wall.name, wall.layers[0].name, wall.problem) == (NAME, "MATTER", "")
    assert volume(wall.mesh) == pytest.approx(2.8, rel=1e-3)


@pytest.mark.parametrize(
    ("word", "encoding"),
    [
        ("ईंट की चिनाई 🧱", "utf-8"),
        ("ईंट", "utf-16"),
        ("Béton armé, Größe 2", "cp1252"),
        ("Бетон тяжелый", "cp1251"),
        ("钢筋混凝土", "gbk"),
        (r"C:\Users\new", "ascii"),
    ],
)
def test_unescaped_names_are_kept(tmp_path, clean, word, encoding):
    (wall,) = read_saved(tmp_path / "a.ifc", clean.replace("MATTER", word).encode(encoding)).elements
    assert wall.layers[0].name == word


REFUSED = {
    "is empty": lambda text: b" \r\n",
    "is not an IFC file. Export": lambda text: b"column,300,450",
    "a PDF document, not an IFC": lambda text: b"%PDF-1.7",
    "a web page": lambda text: b"<!DOCTYPE html><html>Sign in to get a.ifc",
    "is ifcXML": lambda text: b'<?xml version="1.0"?><ifcXML/>',
    "ifcXML, which": lambda text: zipped({"a.ifcXML": "<ifcXML/>"}),
    "truncated": lambda text: text[: len(text) // 2].encode(),
    "cut short before": lambda text: text[: text.index("MATTER")].encode(),
    "never closed": lambda text: text.replace("MATTER'", "MATTER").encode(),
    "schema IFC2X2_FINAL, which is not supported": lambda text: text.replace("IFC4", "IFC2X2_FINAL").encode(),
    "not an IFC file: it uses the schema AP214": lambda text: text.replace("IFC4", "AP214").encode(),
    "names no schema": lambda text: text.replace("FILE_SCHEMA", "FILE").encode(),
    "its syntax is not": lambda text: text.replace("(0.,0.,1.)", "(0.,0x,1.)").encode(),
    r"element #\d+ is not valid IFC4": lambda text: text.replace("IFCWALL", "IFCBUILTELEMENT").encode(),
    "unit of length": lambda text: text.replace("LENGTHUNIT", "MASSUNIT").encode(),
    "has no structure": lambda text: text.replace("IFCWALL", "IFCRAILING").encode(),
    "analysis model": lambda text: text.replace("IFCWALL", "IFCSTRUCTURALSURFACEMEMBER").encode(),
    "zip archive that is damaged": lambda text: zipped({"a.ifc": text})[:-30],
    "no IFC file in it": lambda text: zipped({"a.txt": text}),
    "holds 2 IFC files": lambda text: zipped({"a.ifc": text, "b.ifc": text}),
    "another method": lambda text: zipped({"a.ifc": text}, zipfile.ZIP_BZIP2),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_bad_file_gets_its_name_the_cause_and_the_mend(tmp_path, clean, cause):
    with pytest.raises(CheckError, match=cause) as refusal:
        read_saved(tmp_path / "plan.ifc", REFUSED[cause](clean))
    assert re.fullmatch(r"plan\.ifc .+\. [A-Z].+\.", str(refusal.value))


def test_a_path_that_is_no_file_is_refused(tmp_path):
    with pytest.raises(CheckError, match=r"absent\.ifc does not exist"):
        read_model([tmp_path / "absent.ifc"])
    with pytest.raises(CheckError, match="is a folder"):
        read_model([tmp_path])
    with pytest.raises(CheckError, match="No model"):
        read_model([])


def test_bars_or_fittings_alone_are_no_structure_but_may_join_one(tmp_path):
    extras = Builder("Extras")
    extras.bar([(0, 0, 0), (0, 0, 3)], 0.012)
    extras.prism(rectangle(0, 0, 0.1, 0.1), 0, 0.1, name="Socket")
    path = extras.write(tmp_path / "extras.ifc")
    with pytest.raises(CheckError, match=r"no structure.*concrete too"):
        read_model([path])
    assert len(read_model([path, one_column(tmp_path)]).bars) == 1


def test_an_element_with_no_guid_is_given_one(tmp_path):
    (post,) = read_model([edit(one_column(tmp_path), r"IFCCOLUMN\('[^']*'", "IFCCOLUMN($")]).elements
    assert len(post.guid) == 22


@pytest.mark.parametrize("name", ["duplex-electrical", "etabs-building-02", "smiley-west-allplan"])
def test_real_files_that_cannot_be_checked_are_refused(shared, name):
    expected = json.loads((shared / "models" / "expected.json").read_text("utf-8"))[name]
    with pytest.raises(CheckError, match=expected["refusal"]):
        read_model([shared / "models" / f"{name}.ifc"])


VALUES = [
    "$",
    "*",
    "()",
    "''",
    "0.",
    "-1.",
    "1.E308",
    "1.E-300",
    "7",
    ".T.",
    "#0",
    "(#1,#1)",
    "IFCLABEL('x')",
]


def damage(text, chance):
    """One fault: a wrong value, reference or class, a lost or doubled stretch, or stray bytes."""
    kind, at = chance.randrange(7), chance.randrange(len(text))
    if kind < 4:
        pattern = [r"(?<=[(,])#\d+", r"(?<=[(,])#\d+", r"(?<=[(,])[^(),]+", r"(?<==)IFC\w+"][kind]
        found = list(re.finditer(pattern, text))
        target = chance.choice(found)
        value = chance.choice(VALUES) if kind in (1, 2) else chance.choice(found)[0]
        return text[: target.start()] + value + text[target.end() :]
    if kind == 4:
        lines = text.splitlines(keepends=True)
        del lines[chance.randrange(len(lines))]
        return "".join(lines)
    if kind == 5:
        return text[:at] + text[max(0, at + chance.randint(-200, 200)) :]
    return text[:at] + chance.randbytes(3).decode("latin-1") + text[at:]


def damaged_files(folder, seeds):
    house = brick_house(bays_x=(4,), lintel_band=None).remove("Footing *", "Wall ?1-?2 *", "Wall A2*")
    house.column((0, 0), 0, 3, type_name="C", material=(("RCC", 0.3),), properties={"Grade": "M25"})
    house.whole([house.guid("Slab F1"), house.bar([(0, 0, 0), (0, 0, 3), (1, 0, 3)], 0.012)])
    path = folder / "damaged.ifc"
    texts = [house.write(path, schema=schema, unit="ft").read_text("ascii") for schema in ("IFC4", "IFC2X3")]
    for seed in seeds:
        chance = random.Random(seed)
        text = chance.choice(texts)
        for _ in range(chance.randint(1, 3)):
            text = damage(text, chance)
        path.write_bytes(text.encode("latin-1"))
        yield seed, path


def test_a_damaged_file_gives_a_sound_model_or_a_refusal(tmp_path):
    outcomes = set()
    for seed, path in damaged_files(tmp_path, range(100)):
        try:
            model = read_model([path])
        except CheckError:
            outcomes.add("refused")
            continue
        outcomes.add("read")
        assert all(np.isfinite(storey.elevation) for storey in model.storeys), seed
        for element in model.elements:
            assert (
                np.isfinite(element.mesh.vertices[element.mesh.faces]).all()
                if element.mesh
                else element.problem
            ), seed
    assert outcomes == {"read", "refused"}
