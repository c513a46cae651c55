"""The docstrings under a model's fields.

pydantic can read them too, but only as each class is defined, and parsing so much source slows every command's start.
"""

import ast
import inspect
import textwrap
from functools import cache
from itertools import pairwise

from pydantic import BaseModel


def field_docstrings(model: type[BaseModel]) -> dict[str, str]:
    """By field. An inherited field has the docstring of the class that declared it last."""
    found: dict[str, str | None] = {}
    for each in reversed(model.__mro__):
        if issubclass(each, BaseModel) and each.model_fields:
            found |= _declared_in(each)
    return {name: text for name, text in found.items() if text and name in model.model_fields}


@cache
def _declared_in(model: type) -> dict[str, str | None]:
    try:
        (definition,) = ast.parse(textwrap.dedent(inspect.getsource(model))).body
    except (OSError, TypeError):  # made while the program runs
        return {}
    assert isinstance(definition, ast.ClassDef)
    return {
        statement.target.id: _text_of(following)
        for statement, following in pairwise([*definition.body, ast.Pass()])
        if isinstance(statement, ast.AnnAssign) and isinstance(statement.target, ast.Name)
    }


def _text_of(statement: ast.stmt) -> str | None:
    match statement:
        case ast.Expr(ast.Constant(str(text))):
            return inspect.cleandoc(text)
    return None
