"""The form of the requests, and the bounds on the work that one may ask for."""

from typing import Annotated, Literal, TypeVar

from pydantic import BaseModel, BeforeValidator, Field, TypeAdapter, ValidationError

from teigraph.diagnostics.errors import QueryError

MAX_QUERIES, MAX_VALUES = 100, 2000
_MAX_PROPERTIES, _MAX_VALUES_OF_A_PROPERTY = 20, 50
_Parsed = TypeVar("_Parsed")
_Text = Annotated[str, Field(max_length=1000)]
_AS_LIST = BeforeValidator(lambda value: value if isinstance(value, list) else [value] * (value is not None))


class Value(BaseModel):
    """A cell of the client's table. It has an `id` if it was reconciled, here or elsewhere."""

    id: _Text = ""
    name: _Text = ""


def _as_value(cell: object) -> object:
    if isinstance(cell, float) and cell.is_integer():
        cell = int(cell)  # A column of years with a gap in it has become one of floats.
    return {"name": str(cell).strip()} if isinstance(cell, str | int | float) else cell


class Given(BaseModel):
    pid: _Text
    v: Annotated[
        list[Annotated[Value, BeforeValidator(_as_value)]],
        Field(max_length=_MAX_VALUES_OF_A_PROPERTY),
        _AS_LIST,
    ]


class Question(BaseModel):
    query: _Text = ""
    type: Annotated[list[_Text], Field(max_length=_MAX_VALUES_OF_A_PROPERTY), _AS_LIST] = []
    limit: int = Field(5, ge=1)
    properties: list[Given] = Field([], max_length=_MAX_PROPERTIES)


class ColumnSettings(BaseModel):
    limit: Annotated[int, Field(ge=0), BeforeValidator(lambda number: number or 0)] = 0
    content: Literal["entity", "literal", "id", "earliest", "latest"] = "entity"


class Column(BaseModel):
    id: _Text
    settings: ColumnSettings = ColumnSettings()


class Extension(BaseModel):
    ids: list[str] = Field(max_length=MAX_VALUES)
    properties: list[Column] = Field(max_length=_MAX_VALUES_OF_A_PROPERTY)


_BATCH = TypeAdapter[dict[str, Question]](Annotated[dict[str, Question], Field(max_length=MAX_QUERIES)])
_EXTENSION = TypeAdapter(Extension)


def _parsed(form: TypeAdapter[_Parsed], text: str, parameter: str, example: str) -> _Parsed:
    try:
        return form.validate_json(text)
    except ValidationError as error:
        problem = error.errors(include_input=False, include_url=False)[0]
        place = ".".join(map(str, (parameter, *problem["loc"])))[:200]
        if problem["type"] == "too_long":
            most = problem["ctx"]["max_length"]
            raise QueryError(f"{place} may hold at most {most:,} entries. Send it in parts.", 413) from None
        raise QueryError(f"{place}: {problem['msg']}. Send {example}.") from None


def _check_size(values: int) -> None:
    if values > MAX_VALUES:
        raise QueryError(
            f"The request has {values:,} values, and at most {MAX_VALUES:,} are taken. Send it in parts.", 413
        )


def read_batch(text: str) -> dict[str, Question]:
    batch = _parsed(_BATCH, text, "queries", '{"q0": {"query": "a name"}}')
    _check_size(sum(len(given.v) for question in batch.values() for given in question.properties))
    return batch


def read_extension(text: str) -> Extension:
    extension = _parsed(_EXTENSION, text, "extend", '{"ids": ["an IRI"], "properties": [{"id": "tg:birth"}]}')
    _check_size(len(extension.ids) * len(extension.properties))
    return extension
