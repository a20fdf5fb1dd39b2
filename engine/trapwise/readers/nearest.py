"""Names the right word nearest to a wrong one."""

from collections.abc import Iterable

_LISTED_IN_FULL = 9


def nearest(word: str, options: Iterable[str], least_score: float = 60) -> str | None:
    from rapidfuzz import fuzz, process, utils

    found = process.extractOne(
        word[:80], list(options), scorer=fuzz.WRatio, processor=utils.default_process, score_cutoff=least_score
    )
    return found[0] if found else None


def suggestion(word: str, options: Iterable[str]) -> str:
    """The fix for an error message: the nearest option, or else what there is to choose from."""
    choices = list(options)
    if best := nearest(word, choices):
        return f"Did you mean {best}?"
    if len(choices) <= 3 * _LISTED_IN_FULL:
        return f"Use one of: {', '.join(choices)}."
    return f"Use one such as {', '.join(choices[:_LISTED_IN_FULL])}."


def quoted(value: object) -> str:
    """A user's value, short and on one line, for an error message."""
    text = " ".join(str(value).split())
    return f"'{text[:57]}...'" if len(text) > 60 else f"'{text}'"
