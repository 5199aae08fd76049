import math

import ifcopenshell
import ifcopenshell.util.unit
import numpy as np
import pytest

from ifccheck.ifc.bars import read_bars


class File:
    """A file in millimetres, with the few entities that a bar is made of."""

    def __init__(self, degrees=False):
        self.ifc = ifc = ifcopenshell.file(schema="IFC4")
        angle = ifc.createIfcSIUnit(None, "PLANEANGLEUNIT", None, "RADIAN")
        if degrees:
            factor = ifc.createIfcMeasureWithUnit(ifc.createIfcPlaneAngleMeasure(math.pi / 180), angle)
            angle = ifc.createIfcConversionBasedUnit(None, "PLANEANGLEUNIT", "DEGREE", factor)
        ifc.createIfcProject("p", UnitsInContext=ifc.createIfcUnitAssignment([angle]))

    def point(self, *at):
        return self.ifc.createIfcCartesianPoint([float(value) for value in at])

    def direction(self, *along):
        return self.ifc.createIfcDirection([float(value) for value in along])

    def axes(self, *at, x=None):
        return self.ifc.createIfcAxis2Placement3D(self.point(*at), None, x and self.direction(*x))

    def polyline(self, *points):
        return self.ifc.createIfcPolyline([self.point(*at) for at in points])

    def composite(self, *curves, sense=True):
        segments = [self.ifc.createIfcCompositeCurveSegment("CONTINUOUS", sense, curve) for curve in curves]
        return self.ifc.createIfcCompositeCurve(segments, False)

    def disk(self, curve=None, radius=8.0):
        return self.ifc.createIfcSweptDiskSolid(curve or self.polyline((0, 0, 0), (1000, 0, 0)), radius)

    def body(self, *items):
        return self.ifc.createIfcShapeRepresentation(None, "Body", "SolidModel", items)

    def map(self, *items):
        return self.ifc.createIfcRepresentationMap(self.axes(0, 0, 0), self.body(*items))

    def mapped(self, source, at=(0, 0, 0), **operator):
        target = self.ifc.createIfcCartesianTransformationOperator3D(LocalOrigin=self.point(*at), **operator)
        return self.ifc.createIfcMappedItem(source, target)

    def bar(self, *items, **attributes):
        shape = self.ifc.createIfcProductDefinitionShape(None, None, [self.body(*items)]) if items else None
        return self.ifc.createIfcReinforcingBar("bar", Representation=shape, **attributes)

    def read(self):
        return read_bars(self.ifc, 0.001)

    def only(self):
        (bar,), unread = self.read()
        assert not unread
        return bar

    def unread(self):
        bars, (unread,) = self.read()
        assert not bars
        return unread


@pytest.fixture
def file():
    return File()


def length(bar):
    return np.linalg.norm(np.diff(bar.points, axis=0), axis=1).sum()


@pytest.mark.parametrize(
    ("name", "count", "diameters"),
    [
        ("br-rc-frame-rebar", 1843, {6.3, 10}),
        ("allplan-channel-rebar", 2664, {14}),
        ("allplan-crane-foundation-rebar", 130, {12}),
        ("bsi-beam-rebar-4x3", 34, {12}),
    ],
)
def test_every_bar_of_a_real_export_is_read(shared, name, count, diameters):
    file = ifcopenshell.open(shared / "models" / f"{name}.ifc")
    bars, unread = read_bars(file, ifcopenshell.util.unit.calculate_unit_scale(file))
    assert (len(bars), unread) == (count, ())
    assert diameters <= {round(bar.radius * 2000, 1) for bar in bars}


def test_the_diameter_comes_from_the_geometry_and_the_place_from_the_placement(file):
    storey = file.ifc.createIfcLocalPlacement(None, file.axes(0, 0, 3000, x=(0, 1, 0)))
    placement = file.ifc.createIfcLocalPlacement(storey, file.axes(500, 0, 0))
    file.bar(file.disk(), ObjectPlacement=placement, NominalDiameter=32.0, SteelGrade="Fe500")
    bar = file.only()
    assert (bar.radius, bar.material) == (pytest.approx(0.008), "Fe500")
    assert bar.points == pytest.approx(np.array([(0, 0.5, 3), (0, 1.5, 3)]))


@pytest.mark.parametrize(("through", "end"), [(20, 90), (45, 90), (100, 135), (30, 270), (200, 300)])
def test_an_indexed_arc_follows_its_circle(file, through, end):
    on_circle = [
        (100 * math.cos(at), 0.0, 100 * math.sin(at)) for at in np.radians([0, through, end]).tolist()
    ]
    points = file.ifc.createIfcCartesianPointList3D(on_circle)
    file.bar(file.disk(file.ifc.createIfcIndexedPolyCurve(points, [file.ifc.createIfcArcIndex((1, 2, 3))])))
    bar = file.only()
    assert np.linalg.norm(bar.points, axis=1) == pytest.approx(0.1)
    assert length(bar) == pytest.approx(0.1 * math.radians(end), rel=0.004)


@pytest.mark.parametrize("trim", ["radians", "degrees", "points"])
@pytest.mark.parametrize("backwards", [False, True])
def test_a_composite_curve_joins_lines_and_trimmed_circles(trim, backwards):
    file = File(degrees=trim == "degrees")
    quarter = 90.0 if trim == "degrees" else math.pi / 2
    trims = [[file.ifc.createIfcParameterValue(at)] for at in (3 * quarter, 0.0)]
    if trim == "points":
        trims = [[file.point(1000, 0, 0)], [file.point(1050, 50, 0)]]
    circle = file.ifc.createIfcCircle(file.axes(1000, 50, 0), 50.0)
    bend = file.ifc.createIfcTrimmedCurve(
        circle, *trims[:: -1 if backwards else 1], not backwards, "UNSPECIFIED"
    )
    line = file.ifc.createIfcLine(
        file.point(1050, 50, 0), file.ifc.createIfcVector(file.direction(0, 1, 0), 2.0)
    )
    leg = file.ifc.createIfcTrimmedCurve(
        line, *([file.ifc.createIfcParameterValue(at)] for at in (0.0, 100.0)), True, "PARAMETER"
    )
    file.bar(file.disk(file.composite(file.polyline((0, 0, 0), (1000, 0, 0)), bend, leg)))
    bar = file.only()
    assert bar.points[-1] == pytest.approx((1.05, 0.25, 0))
    assert length(bar) == pytest.approx(1.2 + 0.025 * math.pi, abs=0.001)


def test_mapped_items_are_moved_turned_and_scaled(file):
    source = file.map(file.disk())
    pair = file.map(file.mapped(source), file.mapped(source, (0, 0, 100), Axis1=file.direction(0, 1, 0)))
    file.bar(file.mapped(pair), file.mapped(pair, (5000, 0, 0), Scale=2.0))
    bars, _ = file.read()
    tips = [(*bar.points[-1], bar.radius) for bar in bars]
    assert np.array(tips) == pytest.approx(
        np.array([(1, 0, 0, 0.008), (0, 1, 0.1, 0.008), (7, 0, 0, 0.016), (5, 2, 0.2, 0.016)])
    )


def test_extruded_circles_are_bars_and_their_legs_are_joined(file):
    circle = file.ifc.createIfcCircleProfileDef("AREA", None, None, 6.0)
    up = file.ifc.createIfcExtrudedAreaSolid(circle, file.axes(0, 0, 0), file.direction(0, 0, 1), 2000.0)
    file.bar(up, file.disk(file.polyline((0, 0, 2000), (300, 0, 2000)), 6.0))
    assert file.only().points == pytest.approx(np.array([(0, 0, 0), (0, 0, 2), (0.3, 0, 2)]))


def test_a_bar_drawn_as_faces_is_unread_but_has_a_place(file):
    corners = file.ifc.createIfcCartesianPointList3D([(0.0, 0.0, 0.0), (900.0, 0.0, 0.0), (0.0, 10.0, 20.0)])
    file.bar(file.ifc.createIfcTriangulatedFaceSet(corners, CoordIndex=[(1, 2, 3)]))
    assert file.unread().bounds == pytest.approx(np.array([(0, 0, 0), (0.9, 0.01, 0.02)]))


def test_a_damaged_material_relation_leaves_the_bar_readable(file):
    file.ifc.createIfcRelAssociatesMaterial("material", RelatedObjects=[file.bar(file.disk())])
    assert file.only().material == ""


def no_body(file):
    file.bar()


def map_in_itself(file):
    source = file.map(file.disk())
    source.MappedRepresentation.Items = [file.mapped(source)] * 2
    file.bar(file.mapped(source))


def curve_in_itself(file):
    curve = file.composite(file.polyline((0, 0, 0), (1, 0, 0)))
    curve.Segments[0].ParentCurve = curve
    file.bar(file.disk(curve))


def placement_in_itself(file):
    placement = file.ifc.createIfcLocalPlacement(None, file.axes(0, 0, 0))
    placement.PlacementRelTo = placement
    file.bar(file.disk(), ObjectPlacement=placement)


def maps_that_multiply(file):
    source = file.map(file.disk(file.polyline(*((step, 0, 0) for step in range(200)))))
    for _ in range(12):
        source = file.map(*[file.mapped(source)] * 10)
    file.bar(file.mapped(source))


def curves_that_multiply(file):
    curve = file.polyline((0, 0, 0), (100, 0, 0))
    for _ in range(12):
        curve = file.composite(*[curve] * 10)
    file.bar(file.disk(curve))


def no_radius(file):
    file.bar(file.disk(radius=None))


def no_length(file):
    file.bar(file.disk(file.polyline((0, 0, 0), (0, 0, 0))))


@pytest.mark.parametrize(
    ("draw", "reason"),
    [
        (no_body, "no body"),
        (map_in_itself, "contains itself"),
        (curve_in_itself, "contains itself"),
        (placement_in_itself, "refers to itself"),
        (maps_that_multiply, "multiply"),
        (curves_that_multiply, "100,000 points"),
        (no_radius, "malformed"),
        (no_length, "not that of a bar"),
    ],
)
def test_a_bar_with_no_centre_line_is_unread_with_its_reason(file, draw, reason):
    draw(file)
    assert reason in file.unread().reason
