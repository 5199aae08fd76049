"""The page, driven as a reader would drive it."""

from base64 import b64decode
from contextlib import contextmanager
from io import BytesIO

import numpy as np
import pytest
from PIL import Image

from ifccheck.report.html import render
from tests.support.browser import browser, new_tab  # noqa: F401
from tests.support.checking import findings
from tests.support.pages import MARKUP, awkward, house, stilts

SIZE = "is13920.column-size"
DESKTOP, PHONE = {"width": 1100, "height": 760}, {"width": 360, "height": 740}
AT_REST = """() => {
    const canvas = document.querySelector('canvas');
    return canvas.width === canvas.clientWidth && canvas.toDataURL().split(',')[1];
}"""
LABEL_SIZES = """all => all.filter(it => it.checkVisibility()).map(it => (
    parseFloat(getComputedStyle(it).fontSize) * Math.hypot(it.getScreenCTM().a, it.getScreenCTM().b)
))"""
NO_WEBGL = "HTMLCanvasElement.prototype.getContext = () => null"


@pytest.fixture(scope="module")
def opened(browser, tmp_path_factory):  # noqa: F811
    """Opens a report from a file. Whatever is then done, nothing may go wrong or be asked for."""
    folder = tmp_path_factory.mktemp("pages")

    @contextmanager
    def open_page(make, script="", **options):
        path = folder / f"{make.__name__}.html"
        if not path.exists():
            path.write_text(render(make()), encoding="utf-8")
        tab = new_tab(browser, **{"viewport": DESKTOP, **options})
        tab.page.add_init_script(script)
        tab.page.goto(path.as_uri())
        if options.get("java_script_enabled", True):
            tab.page.wait_for_selector("html.ready")
        yield tab.page
        tab.page.close()
        assert tab.errors == []
        assert tab.requests == [path.as_uri()]

    return open_page


def picture(page):
    """The canvas as it stands, once it is drawn in full."""
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    data = page.wait_for_function(AT_REST).json_value()
    return np.array(Image.open(BytesIO(b64decode(data))).convert("RGB"), int)


def red(pixels):
    return (pixels[..., 0] > 120) & (pixels[..., 1:].max(axis=2) < 60)


def finding_of(page, report, rule):
    return page.locator(f"#finding-{report.findings.index(findings(report, rule)[0])}")


def shown(page):
    return {
        int(it)
        for it in page.eval_on_selector_all(
            ".finding:not([hidden])", "all => all.map(it => it.dataset.finding)"
        )
    }


def test_a_finding_shows_its_elements_and_an_element_its_checks(opened):
    with opened(stilts) as page:
        page.select_option("#colouring", "role")
        assert not red(picture(page)).any()
        finding_of(page, stilts(), SIZE).locator("summary").click()
        assert "230 mm thick" in page.inner_text("#showing")
        rows, columns = np.nonzero(red(picture(page)))
        # The two thin columns are tall and close together. The middle of the left one's face is clicked.
        assert np.ptp(rows) > 2 * np.ptp(columns)
        y = int(np.median(rows[columns == columns.min() + 2]))
        y = int(min(rows[columns == columns.min() + 2], key=lambda row: abs(row - y)))
        page.locator("canvas").click(position={"x": int(columns.min()) + 2, "y": y})
        told = page.inner_text("#inspector")
        for expected in ("Column B1", "230 x 450 mm", "the ground", "230 mm < 300 mm", "Fails", "Passes"):
            assert expected in told
        assert "could not be decided for the building as a whole" in told
        page.locator("#inspector dd button").last.click()
        assert page.inner_text("#inspector h3") == "Footing B1"


def test_the_view_turns_zooms_and_shows_one_floor(opened):
    with opened(stilts) as page:
        page.select_option("#colouring", "role")
        whole = picture(page)
        page.locator("canvas").focus()
        page.keyboard.press("-")
        assert 0.5 < (picture(page) < 250).sum() / (whole < 250).sum() < 0.8
        page.keyboard.press("Home")
        assert (picture(page) < 250).sum() == pytest.approx((whole < 250).sum(), rel=0.01)
        page.locator("canvas").hover()
        page.mouse.down()
        page.mouse.move(700, 400)
        page.mouse.up()
        assert (abs(picture(page) - whole) > 40).mean() > 0.05
        assert page.locator("#inspector").is_hidden()
        assert "Footing" in page.inner_text("#legend")
        page.select_option("#storey", "0 2")
        assert "Footing" not in page.inner_text("#legend")
        assert page.inner_text(".plan:visible h3").startswith("Floor 2")
        assert "Infill" in page.inner_text("#legend")
        page.check("#bare")
        assert "Infill" not in page.inner_text("#legend")


def test_a_finger_turns_the_view_two_zoom_it_and_a_tap_chooses(opened):
    with opened(stilts, viewport=PHONE, has_touch=True, is_mobile=True) as page:
        page.select_option("#colouring", "role")
        page.locator("canvas").scroll_into_view_if_needed()
        box, touch = page.locator("canvas").bounding_box(), page.context.new_cdp_session(page)
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

        def gesture(*fingers):
            """Each finger goes from one offset from the middle to another."""
            for kind, share in (("touchStart", 0), ("touchMove", 0.5), ("touchMove", 1)):
                offsets = (np.add(start, share * np.subtract(end, start)).tolist() for start, end in fingers)
                points = [{"id": n, "x": x + dx, "y": y + dy} for n, (dx, dy) in enumerate(offsets)]
                touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
            touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
            return picture(page)

        def inked(pixels):
            return (pixels < 250).sum()

        whole = picture(page)
        halved = gesture(((-80, 0), (-40, 0)), ((80, 0), (40, 0)))
        assert inked(halved) / inked(whole) == pytest.approx(0.25, abs=0.05)
        again = gesture(((0, -40), (0, -80)), ((0, 40), (0, 80)))
        assert inked(again) / inked(whole) == pytest.approx(1, abs=0.1)
        assert (abs(gesture(((0, 0), (60, 0))) - again) > 40).mean() > 0.05
        assert page.locator("#inspector").is_hidden()
        page.locator("canvas").tap()
        assert "Role" in page.inner_text("#inspector")


def test_filters_combine_and_a_link_gets_past_them(opened):
    report = stilts()

    def those(wanted):
        return {index for index, finding in enumerate(report.findings) if wanted(finding)}

    with opened(stilts, NO_WEBGL) as page:
        assert shown(page) == those(lambda f: True)
        page.select_option("[name=severity]", "warning")
        warnings = those(lambda f: f.severity == "warning")
        assert shown(page) == warnings
        page.select_option("[name=standard]", "is1893")
        of_is1893 = warnings & those(lambda f: f.rule.startswith("is1893."))
        assert shown(page) == of_is1893 != warnings
        page.select_option("[name=floor]", "1")
        on_floor = of_is1893 & those(lambda f: any(i.floor == 1 for i in f.instances))
        assert shown(page) == on_floor != set()
        assert f"leave {len(on_floor)} of" in page.inner_text("#shown")
        page.locator(".first a").first.click()
        assert page.locator(".finding.chosen .remedy").is_visible()


def test_a_long_finding_lists_all_its_places_when_asked(opened):
    longest = max(stilts().findings, key=lambda finding: len(finding.instances))
    with opened(stilts, NO_WEBGL) as page:
        details = finding_of(page, stilts(), longest.rule)
        details.locator("summary").click()
        assert details.locator(".places tbody tr").count() == 8
        details.get_by_text("Show more").click()
        assert details.locator(".places tbody tr").count() == len(longest.instances)


def test_the_keyboard_reaches_an_element_without_webgl(opened):
    with opened(stilts, NO_WEBGL) as page:
        assert page.locator("#no-3d").is_visible()
        page.locator("#find").focus()
        page.keyboard.type("footing c1")
        for key in ("Tab", "Tab", "Enter"):
            page.keyboard.press(key)
        assert page.inner_text("#inspector h3") == "Footing C1"
        page.keyboard.press("Escape")
        assert page.locator("#inspector").is_hidden()
        finding_of(page, stilts(), SIZE).locator("summary").focus()
        for key in ("Enter", "Tab", "Enter"):
            page.keyboard.press(key)
        assert "230 x 450 mm" in page.inner_text("#inspector")


def test_names_stay_text(opened):
    with opened(awkward) as page:
        finding_of(page, awkward(), SIZE).locator("summary").click()
        page.locator(".chosen .places button").click()
        for part in ("h1", ".chosen .places", "#inspector h3", "#showing", ".plan h3", "footer"):
            assert MARKUP in page.inner_text(part)
            assert "स्तंभ 柱" in page.inner_text(part)
        assert page.locator("img").count() == 0
        assert page.evaluate("window.ran") is None


@pytest.mark.parametrize("make", [awkward, house])
def test_nothing_is_wider_than_a_phone(opened, make):
    with opened(make, viewport=PHONE) as page:
        page.eval_on_selector_all("details", "all => all.forEach(it => it.open = true)")
        page.locator("#findings [data-show]").first.click()
        page.locator(".chosen .places button").first.click()
        assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
        assert min(page.eval_on_selector_all("svg text", LABEL_SIZES)) >= 10


def test_print_unfolds_everything_and_folds_it_again(opened):
    with opened(stilts, NO_WEBGL) as page:
        folded = page.locator("details:not([open])").count()
        page.emulate_media(media="print")
        page.evaluate("dispatchEvent(new Event('beforeprint'))")
        assert page.locator(".plan:visible").count() == 4
        assert page.locator("#findings .remedy:visible").count() == sum(f.stands for f in stilts().findings)
        assert page.locator("nav").is_hidden()
        page.evaluate("dispatchEvent(new Event('afterprint'))")
        assert page.locator("details:not([open])").count() == folded > 0


def test_it_can_be_read_with_scripts_off(opened):
    with opened(stilts, java_script_enabled=False) as page:
        assert "FAIL" in page.inner_text("#verdict")
        assert page.locator(".plan:visible").count() == 4
        assert page.locator("#filters").is_hidden()
