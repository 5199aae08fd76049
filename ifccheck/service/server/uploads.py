"""Receiving a submission: streamed to disk under a size limit, and refused early where it can be."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass
from typing import IO, Any, get_args

from fastapi import HTTPException, Request
from starlette.datastructures import FormData, UploadFile
from starlette.requests import ClientDisconnect
from starlette.types import Message

from ifccheck.errors import CheckError
from ifccheck.project.load import as_project
from ifccheck.project.model import Occupancy, Project
from ifccheck.project.words import Soil, Zone
from ifccheck.report.text import plain, plain_lines
from ifccheck.service import intake
from ifccheck.service.office import MEGABYTE

MOST_FILES = 50
LONGEST_TEXT = 200
# A sender who is silent for this long gives up its place in the queue.
SILENT_SECONDS = 60

FIELDS: dict[str, dict[str, Any]] = {
    "name": {"description": "The project's name, for the report."},
    "zone": {"enum": list(Zone), "description": "A zone or a town is needed, here or in a project file."},
    "town": {"description": "One of the towns that IS 1893 lists."},
    "soil": {"enum": list(Soil)},
    "occupancy": {"enum": list(get_args(Occupancy)), "description": "The building's use."},
}
FORM = {
    "type": "object",
    "required": ["files"],
    "properties": {
        "files": {
            "type": "array",
            "items": {"type": "string", "format": "binary"},
            "description": "IFC models, with any project file and schedules, or a zip of them.",
        },
        **{key: {"type": "string", **field} for key, field in FIELDS.items()},
    },
}


@dataclass(frozen=True)
class Upload:
    files: list[tuple[str, IO[bytes]]]
    settings: dict[str, str]


@asynccontextmanager
async def received(request: Request, megabytes: int, authority: Project) -> AsyncIterator[Upload]:
    too_large = HTTPException(413, f"The upload is over the limit of {megabytes:,} MB. Zip the models.")
    room = megabytes * MEGABYTE
    if int(request.headers.get("content-length", "0")) > room:
        raise too_large
    if not request.headers.get("content-type", "").lower().startswith("multipart/form-data"):
        raise HTTPException(415, "Send the files as multipart/form-data, in the field `files`.")

    async def counted() -> Message:
        nonlocal room
        message = await asyncio.wait_for(request.receive(), SILENT_SECONDS)
        room -= len(message.get("body", b""))
        if room < 0:
            raise too_large
        return message

    try:
        form = await Request(request.scope, counted).form(max_files=MOST_FILES, max_fields=MOST_FILES)
    except (TimeoutError, ClientDisconnect):
        raise HTTPException(408, "The upload broke off. Send it again.") from None
    except ValueError:
        raise HTTPException(400, "The upload is not well-formed multipart/form-data.") from None
    try:
        yield _vetted(form, authority)
    finally:
        await form.close()


def _vetted(form: FormData, authority: Project) -> Upload:
    upload = Upload([], {})
    for key, value in form.multi_items():
        if key == "files" and isinstance(value, UploadFile):
            name = plain(value.filename or "").replace("\\", "/").rpartition("/")[2]
            upload.files.append((name[-LONGEST_TEXT:], value.file))
        elif key not in FIELDS or not isinstance(value, str) or len(value) > LONGEST_TEXT:
            raise HTTPException(
                422,
                f'The field "{plain(key)[:40]}" is not taken. Send files as `files`, and any of '
                f"{', '.join(FIELDS)} as text of up to {LONGEST_TEXT} letters.",
            )
        elif text := plain(value).strip():
            upload.settings[key] = text
    kinds = {intake.suffix(name) for name, _ in upload.files}
    if not kinds & {*intake.MODELS, intake.ZIP}:
        raise HTTPException(422, "No model was sent. Add an .ifc or .ifczip file, or a zip with one in it.")
    try:
        given = as_project(None, **upload.settings)
    except CheckError as error:
        raise HTTPException(422, plain_lines(str(error)).replace("The options: ", "")) from None
    has_site = any(project.zone or project.town for project in (given, authority))
    if not has_site and not kinds & {*intake.PROJECTS, intake.ZIP}:
        raise HTTPException(422, "No seismic zone is given. Give the town or the zone.")
    return upload
