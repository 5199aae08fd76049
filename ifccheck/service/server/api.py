"""The routes: submit, poll, fetch and delete."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, HTTPException, Query, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import FileResponse
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from ifccheck.report.findings import Record
from ifccheck.service.office import REPORTS
from ifccheck.service.server.guard import Access
from ifccheck.service.server.runner import Runner
from ifccheck.service.server.store import Stored
from ifccheck.service.server.uploads import FORM, received

PREFIX = "/api/v1"
COOKIE = "ifccheck"
RETRY_SECONDS = 30
MEDIA = {"html": "text/html", "json": "application/json", "bcf": "application/zip", "pdf": "application/pdf"}
# A report is full of a stranger's names, so it runs apart from the page that holds the token.
SANDBOX = "sandbox allow-scripts allow-downloads allow-modals allow-popups"


class Job(Stored):
    """One submission."""

    stage: str | None
    """What is being done, while it runs."""
    progress: float
    """From 0 to 1."""
    reports: dict[str, str]
    """The path of each report, by format: html, json, bcf and pdf."""


class Jobs(Record):
    jobs: list[Job]
    """Newest first."""
    total: int


class Problem(Record):
    detail: str
    """The cause, and how to mend it."""


@dataclass
class Service:
    """`arriving` counts the uploads under way, each of which holds a place in the queue."""

    runner: Runner
    access: Access
    upload_megabytes: int
    longest_queue: int
    arriving: int = 0

    @contextmanager
    def place_in_queue(self) -> Iterator[None]:
        if self.runner.store.count("queued") + self.arriving >= self.longest_queue:
            retry = {"Retry-After": str(RETRY_SECONDS)}
            raise HTTPException(503, "The queue is full. Try again in a little while.", retry)
        self.arriving += 1
        try:
            yield
        finally:
            self.arriving -= 1

    def shown(self, job: Stored) -> Job:
        run = self.runner.runs.get(job.id) if job.state == "running" else None
        return Job(
            **dict(job),
            stage=run.stage if run else None,
            progress=round(run.done, 3) if run else float(job.state == "done"),
            reports={
                kind: f"{PREFIX}/jobs/{job.id}/{REPORTS[kind]}" for kind in self.runner.store.reports(job)
            },
        )


async def _admitted(
    request: Request,
    response: Response,
    bearer: Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))],
) -> Service:
    """Every route gets the service from here, so none can forget the token."""
    service: Service = request.app.state.service
    access = service.access
    if access.has_token(bearer.credentials if bearer else None):
        if access.token:
            is_secure = request.url.scheme == "https"
            response.set_cookie(COOKIE, access.cookie, httponly=True, samesite="strict", secure=is_secure)
    # A link cannot send a header. The cookie serves for reports alone, so no other site can act with it.
    elif not ("file" in request.path_params and access.has_cookie(request.cookies.get(COOKIE))):
        raise HTTPException(401, "This server needs its token.", {"WWW-Authenticate": "Bearer"})
    return service


Served = Annotated[Service, Depends(_admitted)]


def _found(id: str, service: Served) -> Stored:
    job = service.runner.store.get(id)
    if job is None:
        raise HTTPException(404, "There is no such job. It may have been deleted.")
    return job


Found = Annotated[Stored, Depends(_found)]


def _problems(meanings: dict[int, str]) -> dict[int | str, dict[str, Any]]:
    return {status: {"model": Problem, "description": text} for status, text in meanings.items()}


router = APIRouter(
    prefix=f"{PREFIX}/jobs",
    responses=_problems({401: "The token is missing or wrong.", 422: "A field or parameter is wrong."}),
    generate_unique_id_function=lambda route: route.name,
)
_MISSING = _problems({404: "There is no such job, or it has no such report."})


@router.post(
    "",
    status_code=202,
    responses=_problems({413: "The upload is too large.", 503: "The queue or the disk is full."}),
    openapi_extra={"requestBody": {"required": True, "content": {"multipart/form-data": {"schema": FORM}}}},
)
async def submit_job(request: Request, response: Response, service: Served) -> Job:
    """Queue one submission. Its fields win over its project file, and the server's settings over both."""
    runner = service.runner
    try:
        with service.place_in_queue():
            async with received(request, service.upload_megabytes, runner.office.project) as upload:
                job = await run_in_threadpool(runner.store.add, upload.files, upload.settings)
    except (OSError, sqlite3.Error):
        raise HTTPException(503, "The server could not store the upload. Try again later.") from None
    runner.wake()
    response.headers["Location"] = f"{PREFIX}/jobs/{job.id}"
    return service.shown(job)


@router.get("")
def list_jobs(
    service: Served,
    limit: Annotated[int, Query(ge=1, le=500)] = 50,
    offset: Annotated[int, Query(ge=0, le=10**9)] = 0,
) -> Jobs:
    store = service.runner.store
    return Jobs(jobs=[service.shown(job) for job in store.latest(limit, offset)], total=store.count())


@router.get("/{id}", responses=_MISSING)
def get_job(job: Found, service: Served) -> Job:
    """Poll this until `state` is `done`."""
    return service.shown(job)


@router.get(
    "/{id}/{file}",
    response_class=FileResponse,
    responses={200: {"content": {media: {} for media in MEDIA.values()}}, **_MISSING},
)
def get_report(
    job: Found, file: Literal["report.html", "report.json", "issues.bcf", "report.pdf"], service: Served
) -> FileResponse:
    for kind, path in service.runner.store.reports(job).items():
        if path.name == file and kind == "html":
            return FileResponse(path, media_type=MEDIA[kind], headers={"Content-Security-Policy": SANDBOX})
        if path.name == file:
            return FileResponse(path, media_type=MEDIA[kind], filename=f"{job.id[:8]}-{file}")
    raise HTTPException(404, "The job is not done, or could not be checked, so it has no such report.")


@router.delete("/{id}", status_code=204, responses=_MISSING)
def delete_job(job: Found, service: Served) -> None:
    """Remove a job with all its files. One that is running is stopped."""
    service.runner.delete(job)
