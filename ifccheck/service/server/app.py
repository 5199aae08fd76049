"""The web application, and the server that runs it."""

import asyncio
import socket
from collections.abc import Callable
from pathlib import Path
from typing import get_args

import uvicorn
from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import HTMLResponse, JSONResponse

from ifccheck.errors import CheckError
from ifccheck.project.model import Occupancy
from ifccheck.project.towns import towns
from ifccheck.project.words import Soil, Zone
from ifccheck.service import intake
from ifccheck.service.office import Office
from ifccheck.service.pages import render
from ifccheck.service.server.api import PREFIX, Service, router
from ifccheck.service.server.guard import Access, Guard
from ifccheck.service.server.runner import Runner
from ifccheck.service.server.store import open_store

# How long an upload or a download may go on once the server is told to stop.
PARTING_SECONDS = 5


def make_app(service: Service) -> FastAPI:
    # FastAPI's own pages for the API load scripts from other hosts, so they are left out.
    app = FastAPI(
        title="ifccheck",
        summary="Checks IFC building models against IS 1893, IS 4326 and IS 13920.",
        version="1",
        openapi_url=f"{PREFIX}/openapi.json",
        docs_url=None,
        redoc_url=None,
    )
    app.state.service = service
    app.include_router(router)
    app.add_middleware(Guard, access=service.access)
    page = render(
        "upload.html",
        office=service.runner.office,
        megabytes=service.upload_megabytes,
        suffixes=intake.READ,
        towns=towns(),
        zones=list(Zone),
        soils=list(Soil),
        uses=get_args(Occupancy),
    )

    @app.get("/", include_in_schema=False)
    def upload_page() -> HTMLResponse:
        return HTMLResponse(page)

    @app.exception_handler(RequestValidationError)
    def explain(_: Request, error: RequestValidationError) -> JSONResponse:
        return JSONResponse({"detail": " ".join(f"{e['loc'][-1]}: {e['msg']}." for e in error.errors())}, 422)

    return app


def serve(
    office: Office,
    access: Access,
    data: Path,
    *,
    port: int,
    workers: int,
    upload_megabytes: int,
    longest_queue: int,
    announce: Callable[[str], None],
) -> None:
    """Run until interrupted. `announce` is given the address once it takes connections."""
    with open_store(data) as store, _listener(access.host, port) as listener:
        runner = Runner(store, office)
        app = make_app(Service(runner, access, upload_megabytes, longest_queue))
        config = uvicorn.Config(
            app,
            log_level="warning",
            ws="none",
            server_header=False,
            timeout_graceful_shutdown=PARTING_SECONDS,
        )
        with runner.working(workers):
            host = f"[{access.host}]" if ":" in access.host else access.host
            announce(f"http://{host}:{listener.getsockname()[1]}/")
            _Server(config, runner).run([listener])


class _Server(uvicorn.Server):
    def __init__(self, config: uvicorn.Config, runner: Runner) -> None:
        super().__init__(config)
        self.runner = runner

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        """The jobs in hand are stopped first, so that a shutdown is not recorded as their crash."""
        await asyncio.to_thread(self.runner.close)
        await super().shutdown(sockets)


def _listener(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server(
            ("127.0.0.1" if host.lower() == "localhost" else host, port), family=family
        )
    except OSError as error:
        raise CheckError(
            f"The server cannot listen on {host}, port {port}: {error.strerror}. "
            "Choose another --port or --host."
        ) from None
