"""Real servers on loopback."""

import httpx

from tests.support.service import HOUSE, PATIENCE, are_gone, serving, until

JOBS = "/api/v1/jobs"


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
