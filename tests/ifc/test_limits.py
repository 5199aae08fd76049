"""Each file that is past a limit is read by a process with a cap on its memory and its time."""

import os
import subprocess
import sys
import zipfile

import pytest

from ifccheck.errors import CheckError
from ifccheck.ifc import limits
from ifccheck.ifc.read import read_model
from tests.support.reading import edit, one_column, with_item

CAPPED = """
import sys
if sys.platform == "linux":
    import resource
    resource.setrlimit(resource.RLIMIT_DATA, (768 * 2**20,) * 2)
from ifccheck.errors import CheckError
from ifccheck.ifc.read import read_model
for path in sys.argv[1:]:
    try:
        print(read_model([path]).files)
    except CheckError as error:
        print(error)
"""


def placements(count):
    chain = "".join(f"#{1000 + i}=IFCLOCALPLACEMENT(#{1001 + i},#4);" for i in range(count))
    return chain + f"#{1000 + count}=IFCLOCALPLACEMENT($,#4);"


def nested_placements(folder, count=100_000):
    return edit(one_column(folder), r"(IFCCOLUMN\([^#]*)#\d+", r"\1#1000", placements(count))


def mappings(folder, depth, copies=1, innermost="#998"):
    entities = "#997=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#1,$,$);#998=IFCBLOCK(#4,1.,1.,1.);"
    for level in range(depth):
        item = 999 + 3 * level
        inner = ",".join([f"#{item + 3}" if level < depth - 1 else innermost] * copies)
        entities += (
            f"#{item}=IFCMAPPEDITEM(#{item + 1},#997);#{item + 1}=IFCREPRESENTATIONMAP(#4,#{item + 2});"
        )
        entities += f"#{item + 2}=IFCSHAPEREPRESENTATION(#6,'Body','MappedRepresentation',({inner}));"
    return with_item(one_column(folder), entities)


def zip_bomb(folder):
    with (
        zipfile.ZipFile(folder / "a.ifczip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("a.ifc", "w") as member,
    ):
        member.write(b"ISO-10303-21;")
        member.close()
        archive.infolist()[0].file_size = 3 * limits.MAX_FILE_BYTES
    return folder / "a.ifczip"


def crowd(folder):
    return edit(
        one_column(folder), add="".join(f"#{1000 + i}=IFCBEAM($);" for i in range(limits.MAX_ELEMENTS))
    )


CASES = {
    "too large: 3,072 MB, and the limit is 1,024 MB": zip_bomb,
    "too many elements: 250,001, and the limit is 250,000": crowd,
    "placements nested deeper than the limit of 64": nested_placements,
    "mapped items nested deeper than the limit of 30": lambda folder: mappings(folder, 31),
    "unfold past the limit of 1,000,000": lambda folder: mappings(folder, 12, copies=10),
    "mapped items refer to one another in a cycle": lambda folder: mappings(folder, 2, innermost="#999"),
    "placements refer to one another in a cycle": lambda folder: edit(
        one_column(folder), r"(#\d+)=IFCLOCALPLACEMENT\(\$", r"\1=IFCLOCALPLACEMENT(\1"
    ),
    "parts of elements refer to one another in a cycle": lambda folder: edit(
        one_column(folder), add="#900=IFCRELAGGREGATES('r',$,$,$,POST,(POST));"
    ),
    "solids refer to one another in a cycle": lambda folder: with_item(
        one_column(folder), "#999=IFCBOOLEANRESULT(.DIFFERENCE.,#999,#998);#998=IFCBLOCK(#4,1.,1.,1.);"
    ),
}


def test_files_past_a_limit_are_refused_under_a_cap(tmp_path_factory):
    paths = [make(tmp_path_factory.mktemp("limit")) for make in CASES.values()]
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1", "PYTHONPATH": os.pathsep.join(sys.path)}
    done = subprocess.run(
        [sys.executable, "-c", CAPPED, *paths], capture_output=True, text=True, timeout=120, env=environment
    )
    assert done.returncode == 0, done.stderr
    for cause, said in zip(CASES, done.stdout.splitlines(), strict=True):
        assert cause in said


def test_a_file_over_the_size_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MAX_FILE_BYTES", 1000)
    with pytest.raises(CheckError, match=r"post\.ifc is too large"):
        read_model([one_column(tmp_path)])


def test_nesting_up_to_the_limit_is_read_whole(tmp_path):
    (post,) = read_model([mappings(tmp_path, limits.MAX_MAPPED_NESTING)]).elements
    assert post.mesh.bounds[1] == pytest.approx([1, 1, 3])
    path = nested_placements(tmp_path, limits.MAX_NESTING)
    lifted = "#900=IFCAXIS2PLACEMENT3D(#901,$,$);#901=IFCCARTESIANPOINT((0.,0.,10.));"
    (post,) = read_model(
        [edit(path, r"IFCLOCALPLACEMENT\(\$,#4\)", "IFCLOCALPLACEMENT($,#900)", lifted)]
    ).elements
    assert post.mesh.bounds[:, 2] == pytest.approx([10, 13])
