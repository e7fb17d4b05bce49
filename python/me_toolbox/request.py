"""One call of a function that follows from a command, as the protocol's method `run`."""

import re
from decimal import Decimal
from typing import Any, Container, Dict, Iterator, Mapping, Set

from . import connection
from .arguments import Arguments, word_of
from .connection import Json
from .errors import InputError
from .progress import listening

DIGITS_OF_A_DOUBLE = 17
#: These open no exchange unless an option tells them to. Any other analysis may.
KEEP_THE_MEDIUM = ("blocked", "fba", "fva", "growth", "knockout", "limits", "sweep")


class Request:
    """`keywords` has the function's arguments, and `kinds` the kind of each that is an option of the command."""

    def __init__(self, analysis: str, keywords: Mapping[str, Any], /, **kinds: str) -> None:
        if keywords["unknown"]:
            raise InputError(f"This function has no keyword {', '.join(keywords['unknown'])}.")
        self.analysis = analysis
        self.keywords = {key: list(value) if isinstance(value, Iterator) else value for key, value in keywords.items()}
        if self.keywords["threads"] is None:
            self.keywords["threads"] = self.keywords["processes"]
        #: Further reactions whose bounds the analysis will move.
        self.varied: Set[str] = set()
        self._kinds = kinds

    def given(self) -> Dict[str, Any]:
        """The command's options that are set."""
        values = {keyword: self.keywords[keyword] for keyword in self._kinds}
        return {keyword: value for keyword, value in values.items() if value is not None and value is not False}

    def send(self, **more: Any) -> Json:
        """`more` has the parameters beside the options."""
        # Node starts while the model is written out.
        connection.connect()
        given = self.given()
        arguments = Arguments(self._moved_bounds(given))
        options = {
            _camel_case(keyword): arguments.convert(keyword, self._kinds[keyword], value)
            for keyword, value in given.items()
        }
        params = dict(more, analysis=self.analysis, options=options, files=arguments.files)
        digits = options.get("digits", "")
        number = Decimal if digits.isdigit() and int(digits) > DIGITS_OF_A_DOUBLE else float
        with listening(self.keywords["progress"], self.analysis) as listener, connection.lock:
            return connection.connect().request("run", params, listener, number)

    def _moved_bounds(self, given: Mapping[str, Any]) -> Container[str]:
        """A constraint on one direction of a reaction can go across only if the other direction stays closed."""
        model, moved = given.get("model"), set(self.varied)
        if self.analysis not in KEEP_THE_MEDIUM or {"medium", "open_exchanges", "closed"} & set(given):
            moved.update(reaction.id for reaction in getattr(model, "boundary", ()))
        for bounds in (given.get("bound", {}), given.get("bounds", {})):
            named = list(bounds) if isinstance(bounds, Mapping) else getattr(model, "reactions", [])
            moved.update(map(word_of, named))
        return moved


def _camel_case(keyword: str) -> str:
    return re.sub("_(.?)", lambda match: match[1].upper(), keyword)
