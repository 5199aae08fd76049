"""The index and the upload page, in one headless Chromium."""

import zipfile

from playwright.sync_api import expect

from ifccheck.service.batch.summary import write_summary
from tests.support.browser import browser, tab  # noqa: F401
from tests.support.service import HOUSE, HOUSE_FILE, PATIENCE, office, serving
from tests.support.summaries import MARKUP, ROWS

TOKEN = "a-token-for-the-tests"
NAME = "<img src=x onerror=alert(1)>"


def test_the_index_shows_names_as_text_and_narrows_the_list(tmp_path, tab):  # noqa: F811
    write_summary(tmp_path, ROWS, office(zone="IV"), [MARKUP])
    page = tab.page
    page.goto((tmp_path / "index.html").as_uri())

    def shown():
        return page.locator(".entry:visible h3").all_inner_texts()

    assert shown()[:2] == ["many", MARKUP]
    assert page.locator("img").count() == 0
    page.get_by_role("button", name="1 Lowers the demand").click()
    assert shown() == ["trusting"]
    page.get_by_role("button", name="2 Pass").click()
    page.get_by_role("searchbox").fill("घर")
    assert shown() == ["घर"]
    assert tab.errors == []


def test_the_upload_page(tmp_path, tab, mishaps):  # noqa: F811
    page = tab.page
    page.set_default_timeout(PATIENCE * 1000)
    with serving(tmp_path, "--token", TOKEN) as (_, address):
        page.goto(address)
        page.get_by_label("Token").fill(TOKEN)
        page.get_by_role("button", name="Continue").click()
        page.get_by_text("None yet").wait_for()

        dropped = page.evaluate_handle(
            """texts => {
                const data = new DataTransfer();
                for (const name in texts) data.items.add(new File([texts[name]], name));
                return data;
            }""",
            {"waits.ifc": HOUSE.read_text("utf-8"), "plan.rvt": ""},
        )
        page.dispatch_event("#drop", "drop", {"dataTransfer": dropped})
        page.get_by_text("plan.rvt cannot be checked").wait_for()
        page.get_by_role("button", name="Check the model").click()
        page.get_by_text("No seismic zone is given").wait_for()

        project = HOUSE_FILE.read_text("utf-8").replace("Brick house", NAME).encode()
        page.set_input_files("#picker", {"name": "p.yaml", "mimeType": "text/plain", "buffer": project})
        page.get_by_label("Town").first.fill("Pune")
        page.select_option("[name=soil]", "rock")
        page.select_option("[name=occupancy]", "school")
        page.get_by_role("button", name="Check the model").click()
        page.get_by_role("progressbar", name="Checking").wait_for()
        mishaps.go()

        with page.expect_popup() as opened:
            page.get_by_role("link", name="Open the report").click()
        expect(opened.value.locator("body")).to_contain_text(
            "The soil is given as rock", timeout=PATIENCE * 1000
        )
        assert "zone III" in opened.value.locator("header").inner_text()
        opened.value.close()
        saved = {}
        for kind in ("BCF", "PDF"):
            with page.expect_download() as download:
                page.get_by_role("link", name=kind).click()
            saved[kind] = download.value.path()
        assert "bcf.version" in zipfile.ZipFile(saved["BCF"]).namelist()
        assert saved["PDF"].read_bytes().startswith(b"%PDF")

        page.reload()
        page.get_by_role("heading", name=NAME).wait_for()
        page.once("dialog", lambda dialog: dialog.accept())
        page.get_by_role("button", name="Delete").click()
        page.get_by_text("None yet").wait_for()

    assert list((tmp_path / "jobs").iterdir()) == []
    assert [
        error for error in tab.errors if "status of 401" not in error and "status of 422" not in error
    ] == []
    assert all(url.startswith(address) for url in tab.requests)
