"""`--lang`, which every command takes."""

import functools
import inspect
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from gridsettle.cli.terminal import speak
from gridsettle_contracts.errors import Refusal


def _choose(context: typer.Context, given: str | None) -> str | None:
    saved = functools.cache(_saved)  # the folder is parsed after this flag
    speak(lambda: given or saved(context.params.get("folder")))
    return given


def _saved(folder: str | Path | None) -> str:
    if folder is None:
        return "en"
    from gridsettle.operations.saved_flags import saved_in

    try:
        return saved_in(Path(folder)).lang
    except (Refusal, OSError):  # the use case reads the file too, and refuses it
        return "en"


def lang_option(text: str, panel: str | None = None) -> Any:
    return typer.Option(
        "--lang", envvar="GRIDSETTLE_LANG", callback=_choose, is_eager=True, help=text, rich_help_panel=panel
    )


_Lang = Annotated[Literal["en", "cs"] | None, lang_option("The language of what is printed; `en` unless saved.")]


def give_lang_to_all(app: typer.Typer) -> None:
    """A command that passes the language on to its use case has the flag already."""
    for command in app.registered_commands:
        if command.callback and "lang" not in inspect.signature(command.callback).parameters:
            command.callback = _with_lang(command.callback)
    for group in app.registered_groups:
        if group.typer_instance:
            give_lang_to_all(group.typer_instance)


def _with_lang(command: Callable[..., Any]) -> Callable[..., Any]:
    @functools.wraps(command)
    def with_flag(lang: str | None = None, **arguments: Any) -> Any:
        return command(**arguments)

    flag = inspect.Parameter("lang", inspect.Parameter.KEYWORD_ONLY, default=None, annotation=_Lang)
    parameters = [*inspect.signature(command, eval_str=True).parameters.values(), flag]
    with_flag.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    with_flag.__annotations__ = {each.name: each.annotation for each in parameters}
    return with_flag
