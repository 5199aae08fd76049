"""The routes and their guards, in this process and with no socket. Jobs stay queued."""

import sqlite3
from contextlib import ExitStack, closing
from io import BytesIO

import pytest
from fastapi.testclient import TestClient

from ifccheck.errors import CheckError
from ifccheck.service.result import Result
from ifccheck.service.server.api import Service
from ifccheck.service.server.app import make_app
from ifccheck.service.server.guard import Access
from ifccheck.service.server.runner import Runner
from ifccheck.service.server.store import MOST_TRIES, open_store
from tests.support.command import command
from tests.support.service import office

JOBS = "/api/v1/jobs"
TOKEN = "a-token-for-the-tests"
BEARER = {"Authorization": f"Bearer {TOKEN}"}
MODEL = {"files": ("m.ifc", b"text")}


@pytest.fixture
def connect(tmp_path):
    def client(host="127.0.0.1", token=None, **project):
        runner = Runner(stack.enter_context(open_store(tmp_path)), office(**project))
        service = Service(runner, Access(host, token), upload_megabytes=1, longest_queue=2)
        return stack.enter_context(TestClient(make_app(service), base_url="http://localhost:8000"))

    with ExitStack() as stack:
        yield client


def stored(tmp_path):
    return [path for path in (tmp_path / "jobs").rglob("*") if path.is_file()]


def finish(client, tmp_path):
    store = client.app.state.service.runner.store
    (tmp_path / "report.html").write_text("The report")
    store.finish(store.take(), Result(verdict="pass", reason="So."), [tmp_path / "report.html"])


def test_submit_poll_fetch_and_delete(connect, tmp_path):
    client = connect()
    sent = client.post(
        JOBS, files={"files": ("../..\\x/घर.ifc", b"text")}, data={"town": "Delhi", "soil": ""}
    )
    job, place = sent.json(), sent.headers["location"]
    assert (sent.status_code, job["state"], job["files"]) == (202, "queued", ["घर.ifc"])
    assert job["settings"] == {"town": "Delhi"}
    assert stored(tmp_path) == [tmp_path / "jobs" / job["id"] / "in" / "0"]
    assert client.get(JOBS).json() == {"jobs": [job], "total": 1}
    assert client.get(f"{place}/report.html").status_code == 404

    finish(client, tmp_path)
    page = client.get(client.get(place).json()["reports"]["html"])
    assert page.text == "The report"
    assert page.headers["content-security-policy"].startswith("sandbox")
    assert [path.name for path in stored(tmp_path)] == ["report.html"]
    assert "report.html" in client.get(f"{place}/jobs.sqlite").json()["detail"]

    assert client.delete(place).status_code == 204
    assert (client.get(place).status_code, stored(tmp_path)) == (404, [])


@pytest.mark.parametrize(
    ("request_", "status", "words"),
    [
        ({"files": MODEL}, 422, "No seismic zone"),
        ({"files": MODEL, "data": {"town": "Guwahatti"}}, 422, "Did you mean Guwahati"),
        ({"files": MODEL, "data": {"town": "Guwahati", "zone": "II"}}, 422, "listed in zone V"),
        ({"files": MODEL, "data": {"zone": "IV", "reduction": "6"}}, 422, '"reduction" is not taken'),
        ({"files": {"files": ("m.rvt", b"")}, "data": {"zone": "IV"}}, 422, "No model"),
        ({"files": {"files": ("m.ifc", b"0" * 2**20)}, "data": {"zone": "IV"}}, 413, "limit of 1 MB"),
        ({"json": {}}, 415, "multipart"),
        (
            {"content": b"what", "headers": {"content-type": "multipart/form-data; boundary=b"}},
            400,
            "ultipart",
        ),
    ],
)
def test_a_bad_submission_is_refused_and_leaves_nothing(connect, tmp_path, request_, status, words):
    answer = connect().post(JOBS, **request_)
    assert (answer.status_code, stored(tmp_path)) == (status, [])
    assert words in answer.json()["detail"]


def test_the_size_limit_holds_where_no_length_is_stated(connect):
    head = b'--b\r\nContent-Disposition: form-data; name="files"; filename="m.ifc"\r\n\r\n'
    body = iter([head, b"0" * 2**20, b"\r\n--b--\r\n"])
    answer = connect(zone="IV").post(
        JOBS, content=body, headers={"content-type": "multipart/form-data; boundary=b"}
    )
    assert "content-length" not in answer.request.headers
    assert answer.status_code == 413


def test_the_queue_is_bounded(connect):
    client = connect(zone="IV")
    first, second, third = (client.post(JOBS, files=MODEL) for _ in range(3))
    assert (second.status_code, third.status_code, third.headers["retry-after"]) == (202, 503, "30")
    assert client.get(JOBS, params={"offset": 1}).json() == {"jobs": [first.json()], "total": 2}
    client.delete(first.headers["location"])
    assert client.post(JOBS, files=MODEL).status_code == 202


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"host": "127.0.0.1:8000", "origin": "http://127.0.0.1:8000"}, 200),
        ({"host": "[::1]:8000"}, 200),
        ({"host": "LOCALHOST"}, 200),
        ({"host": "other.invalid"}, 403),
        ({"host": "localhost.other.invalid:8000"}, 403),
        ({"host": "127.0.0.1@other.invalid"}, 403),
        ({"origin": "http://other.invalid"}, 403),
        ({"origin": "http://localhost:9000"}, 403),
        ({"origin": "null"}, 403),
    ],
)
def test_on_loopback_foreign_hosts_and_origins_are_refused(connect, headers, status):
    client = connect()
    assert [client.get(path, headers=headers).status_code for path in ("/", JOBS)] == [status, status]


def test_with_a_token_every_route_of_a_job_needs_it(connect, tmp_path):
    client = connect("office.invalid", TOKEN, zone="IV")
    job = client.post(JOBS, files=MODEL, headers=BEARER).json()
    finish(client, tmp_path)
    paths = client.get("/api/v1/openapi.json").json()["paths"]
    routes = [(verb, path.format(id=job["id"], file="report.html")) for path in paths for verb in paths[path]]
    assert len(routes) == 5
    assert all(operation["security"] for path in paths.values() for operation in path.values())

    def allowed(**headers):
        return [route for route in routes if client.request(*route, headers=headers).status_code != 401]

    assert allowed() == [("get", job_report := f"{JOBS}/{job['id']}/report.html")]  # by the cookie
    client.cookies.clear()
    assert allowed() == allowed(authorization=f"Bearer {TOKEN}x") == allowed(cookie=f"ifccheck={TOKEN}") == []
    assert client.get(job_report, headers=BEARER | {"host": "office.invalid"}).text == "The report"
    assert allowed(**BEARER) == routes


@pytest.mark.parametrize(
    "flags",
    [("--host", "0.0.0.0"), ("--host", "::"), ("--host", ""), ("--host", "office.invalid"), ("--token", "x")],
)
def test_it_does_not_start_off_loopback_without_a_good_token(monkeypatch, flags):
    monkeypatch.setattr("ifccheck.service.server.app.serve", lambda *_, **__: pytest.fail("It started"))
    ran = command("serve", *flags)
    assert ran.status == 2
    assert "token" in ran.err


def test_a_job_that_keeps_killing_the_server_is_given_up(tmp_path):
    with open_store(tmp_path) as store:
        job = store.add([("m.ifc", BytesIO())], {})
        store.put_back(store.take())  # A clean stop does not count.
    (tmp_path / "jobs" / "half-received").mkdir()
    for _ in range(MOST_TRIES):
        with open_store(tmp_path) as store:
            assert store.take().id == job.id
    with open_store(tmp_path) as store:
        assert (store.take(), store.get(job.id).result.cause) == (None, "crashed")
    assert [path.name for path in (tmp_path / "jobs").rglob("*")] == [job.id]


def test_a_folder_that_is_in_use_newer_or_another_programs_is_refused(tmp_path):
    def refusal(folder):
        with pytest.raises(CheckError) as error, open_store(folder):
            pass
        return str(error.value)

    with open_store(tmp_path):
        assert "Another server" in refusal(tmp_path)
    with closing(sqlite3.connect(tmp_path / "jobs.sqlite")) as database:
        database.execute("PRAGMA user_version = 2")
    assert "version 2" in refusal(tmp_path)
    (tmp_path / "jobs.sqlite").write_text("No database. " * 20)
    assert "Restore it" in refusal(tmp_path)
    (tmp_path / "home" / "work").mkdir(parents=True)
    assert "a new folder" in refusal(tmp_path / "home")
