"""Real servers on loopback."""

import zipfile

import httpx
from playwright.sync_api import expect

from tests.support.browser import browser, tab  # noqa: F401
from tests.support.service import HOUSE, HOUSE_FILE, PATIENCE, are_gone, serving, until

JOBS = "/api/v1/jobs"
TOKEN = "a-token-for-the-tests"
MARKUP = "<img src=x onerror=alert(1)>"


def api(address):
    return httpx.Client(base_url=address, timeout=PATIENCE, trust_env=False)


def test_accepted_jobs_survive_a_kill(tmp_path, mishaps):
    with serving(tmp_path, "--workers", 1, "--zone", "V") as (server, address), api(address) as client:
        files = [("hangs.ifc", b""), ("waits.ifc", HOUSE.read_bytes()), ("empty.zip", b"")]
        hung, house, empty = (
            client.post(JOBS, files={"files": file}, data={"zone": "II"}).headers["location"]
            for file in files
        )
        until(lambda: len(mishaps.pids("hangs")) == 2)
        assert client.delete(hung).status_code == 204
        assert are_gone(mishaps.pids("hangs"))

        orphans = until(lambda: mishaps.pids("waits"))
        assert [client.get(job).json()["state"] for job in (house, empty)] == ["running", "queued"]
        server.kill()
    until(lambda: are_gone(orphans))
    mishaps.go()

    with serving(tmp_path, "--zone", "V") as (server, address), api(address) as client:
        until(lambda: [job["state"] for job in client.get(JOBS).json()["jobs"]] == ["done", "done"])
        assert client.get(empty).json()["result"]["reason"].startswith("empty.zip is damaged")
        job = client.get(house).json()
        report = client.get(job["reports"]["json"]).json()
        assert (report["verdict"], report["project"]["zone"]) == (job["result"]["verdict"], "V")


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

        project = HOUSE_FILE.read_text("utf-8").replace("Brick house", MARKUP).encode()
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
        page.get_by_role("heading", name=MARKUP).wait_for()
        page.once("dialog", lambda dialog: dialog.accept())
        page.get_by_role("button", name="Delete").click()
        page.get_by_text("None yet").wait_for()

    assert list((tmp_path / "jobs").iterdir()) == []
    assert [
        error for error in tab.errors if "status of 401" not in error and "status of 422" not in error
    ] == []
    assert all(url.startswith(address) for url in tab.requests)
