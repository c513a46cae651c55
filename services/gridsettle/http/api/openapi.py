"""The OpenAPI document, from the routes and their models."""

import re

from pydantic import BaseModel, JsonValue
from pydantic.json_schema import models_json_schema

from gridsettle.http.api.answers import Error
from gridsettle.http.api.routes import GUARDED, HEALTH, OPEN, READINESS, WRITING, Route
from gridsettle_contracts.schemas import ContractSchema

_PARAMETERS = {
    "site": ("The site's EAN.", "^[0-9]{18}$"),
    "meter": ("The meter's EAN.", "^[0-9]{18}$"),
    "system": ("An operator's id or an LDS's EAN.", "^([a-z]+|[0-9]{18})$"),
    "file": ("A report's `file`.", "^part2[34]-.+\\.csv$"),
    "after": ("The `next` of the page before.", "^.*$"),
    "limit": ("Entries on a page, from 1 to 1000. The default is 100.", "^[0-9]{1,4}$"),
    "month": ("A Prague calendar month, such as `2026-03`.", "^[0-9]{4}-(0[1-9]|1[0-2])$"),
}
_ERRORS = {
    "400": "A parameter is missing, unknown or malformed.",
    "401": "The token is missing or unknown.",
    "404": "There is no such thing, or the token may not read it. The answer is the same for both.",
    "429": "The token has too many requests waiting. Try again after `Retry-After` seconds.",
    "503": "Redis is away or is being rebuilt, or an archive cannot be read. Try again after `Retry-After` seconds.",
}
_WRITING_ERRORS = {
    "403": "The token may read the report, but does not name its recipient.",
    "409": "The revision has had too many different answers, and can only be accepted.",
}


def openapi_document() -> dict[str, JsonValue]:
    routes = (*GUARDED, *WRITING, *OPEN)
    models: list[type[BaseModel]] = [Error, *(route.answer for route in routes if not isinstance(route.answer, str))]
    _, schemas = models_json_schema(
        [*((model, "serialization") for model in models), *((r.body, "validation") for r in routes if r.body)],
        ref_template="#/components/schemas/{model}",
        schema_generator=ContractSchema,
    )
    return {
        "openapi": "3.1.0",
        "info": {
            "title": "gridsettle",
            "version": "1",
            "description": "A worker's API. Money is decimal text in Kč, without VAT.",
            "license": {"name": "Apache-2.0", "identifier": "Apache-2.0"},
        },
        "paths": {route.path: {route.method.lower(): _operation(route)} for route in routes},
        "components": {
            "schemas": schemas["$defs"],
            "responses": {status: _response(text, Error) for status, text in (_ERRORS | _WRITING_ERRORS).items()},
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
    }


def _operation(route: Route) -> JsonValue:
    responses = {"200": _response(f"{route.summary}.", route.answer)}
    body: dict[str, JsonValue] = {}
    if route.body:
        body["requestBody"] = {"required": True, "content": _json_of(route.body)}
    if route not in OPEN:
        errors = _ERRORS | (_WRITING_ERRORS if route.body else {})
        responses |= {status: {"$ref": f"#/components/responses/{status}"} for status in errors}
    elif route in (HEALTH, READINESS):
        responses["503"] = _response("It is not.", route.answer)
    return {
        "operationId": route.name,
        "summary": route.summary,
        "security": [{"token": []}] if route not in OPEN else [],
        "parameters": [
            *(_parameter(name, "path", True) for name in re.findall(r"\{(\w+)\}", route.path)),
            *(_parameter(name, "query", required) for name, required in route.query.items()),
        ],
        **body,
        "responses": responses,
    }


def _parameter(name: str, place: str, required: bool) -> JsonValue:
    description, pattern = _PARAMETERS[name]
    schema: JsonValue = {"type": "string", "pattern": pattern}
    return {"name": name, "in": place, "required": required, "description": description, "schema": schema}


def _response(description: str, answer: type | str) -> JsonValue:
    if isinstance(answer, str):
        return {"description": description, "content": {answer: {}}}
    return {"description": description, "content": _json_of(answer)}


def _json_of(model: type) -> JsonValue:
    return {"application/json": {"schema": {"$ref": f"#/components/schemas/{model.__name__}"}}}
