import pytest

from ifccheck.reinforcement.drawn.grades import grades


@pytest.mark.parametrize(
    ("material", "grade"),
    [
        ("TMT Fe 500 D", "Fe500D"),
        ("Steel_Fe-415 stirrup", "Fe415"),
        ("Fe500 16 dia", "Fe500"),
        ("HYSD550", "Fe550"),
        ("B500B", "Fe500"),
        ("Rebar Bar:6.3 CA-50", "Fe500"),
        ("Rebar 500", None),
        ("B101", None),
        ("", None),
    ],
)
def test_a_materials_name_gives_its_grade(material, grade):
    assert grades([material]) == (grade,)
