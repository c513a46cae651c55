"""A form as it arrives: its fields, and its files on the disk, within the readers' limits."""

import asyncio
from pathlib import Path

from aiohttp import BodyPartReader, web

from gridsettle.http.console.access import has_form_key
from gridsettle.http.console.visit import Visit
from gridsettle.operations.folder.keeping import plain_name, size_limit
from gridsettle.typed_input.limits import MAX_WHOLE_FILE_BYTES, MIB
from gridsettle_contracts.errors import Problem, Refusal
from gridsettle_contracts.sentences.sentence import Sentence

MOST_PARTS = 2_000
_LARGEST_FORM_BYTES = 4 * MIB
_LARGEST_FIELD_BYTES = 8_192


class Forged(Exception):
    """The form did not come from one of our pages."""


async def receive(request: web.Request, visit: Visit, spool: Path) -> None:
    """The form's key comes before its files, so nothing is stored for a forged one."""
    try:
        if request.content_type == "multipart/form-data":
            await _parts(request, visit, spool)
        else:
            fields = await request.clone(client_max_size=_LARGEST_FORM_BYTES).post()
            visit.form.extend((name, str(value)) for name, value in fields.items())
    except (web.HTTPRequestEntityTooLarge, ValueError, LookupError):
        raise Refusal(Sentence("console:form_unreadable")) from None
    _check_key(visit)


def _check_key(visit: Visit) -> None:
    if not has_form_key(visit.typed("form_key"), visit.grant):
        raise Forged


async def _parts(request: web.Request, visit: Visit, spool: Path) -> None:
    count = 0
    async for part in await request.multipart():
        if (count := count + 1) > MOST_PARTS or not isinstance(part, BodyPartReader):
            raise Refusal(Sentence("console:too_many_files", limit=MOST_PARTS))
        if part.filename:
            _check_key(visit)
            name = plain_name(part.filename)
            limit = size_limit(name) if visit.path == "/data" else MAX_WHOLE_FILE_BYTES
            visit.uploads.append(await _stored(part, spool / str(count) / name, limit))
        else:
            visit.form.add(part.name or "", await _text(part))


async def _text(part: BodyPartReader) -> str:
    content = b""
    while not part.at_eof():
        if len(content := content + await part.read_chunk()) > _LARGEST_FIELD_BYTES:
            raise ValueError
    return content.decode()


async def _stored(part: BodyPartReader, path: Path, limit: int) -> Path:
    path.parent.mkdir()
    with path.open("wb") as file:
        while not part.at_eof():
            await asyncio.to_thread(file.write, await part.read_chunk(MIB))
            if file.tell() > limit:
                raise Refusal(Problem(Sentence("console:file_too_large", limit=limit // MIB), path.name))
    return path
