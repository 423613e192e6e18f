"""What all parts of a mapping's form share: words that know their line, and errors that name it."""

import re
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, ValidationError, model_validator

from teigraph.diagnostics.errors import nearest_name
from teigraph.system.documenting import describe_fields
from teigraph.system.located import Located


def _word(value: Any) -> Located:
    if not isinstance(value, Located):
        raise ValueError("expected one word or XPath")
    return value


def as_list(value: Any) -> list[Any]:
    return [] if value is None else value if isinstance(value, list) else [value]


Word = Annotated[Located, PlainValidator(_word, json_schema_input_type=str | float | bool)]
Words = Annotated[list[Word], BeforeValidator(as_list, json_schema_input_type=str | list[str] | None)]


class Block(BaseModel):
    model_config = ConfigDict(
        extra="forbid", arbitrary_types_allowed=True, defer_build=True, json_schema_extra=describe_fields
    )

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, data: Any) -> Any:
        valid = {field.alias or name for name, field in cls.model_fields.items()}
        for key in data if isinstance(data, dict) else ():
            if key not in valid:
                advice = (
                    "In YAML, write `key: value` with a colon." if "=" in key else nearest_name(key, valid)
                )
                raise key.error(f"unknown key '{key}'. {advice}")
        return data


_Block = TypeVar("_Block", bound=Block)


def validated(form: type[_Block], data: Any, place: Located, page: str) -> _Block:
    """Raises UsageError at the key that is wrong, or else at `place`. `page` is that of the manual."""
    try:
        return form.model_validate(data)
    except ValidationError as error:
        problem = error.errors()[0]
    for step in problem["loc"]:
        if isinstance(data, dict) and step in data:
            place = next((key for key in data if isinstance(key, Located) and key == step), place)
            data = data[step]
        elif isinstance(data, list) and isinstance(step, int):
            data = data[step]
    cause = problem["msg"].removeprefix("Value error, ")
    cause = re.sub(r"dictionary( or instance of \w+)?", "set of keys", cause)
    raise place.error(f"'{place}' has the wrong form: {cause}. See docs/{page}.md.")
