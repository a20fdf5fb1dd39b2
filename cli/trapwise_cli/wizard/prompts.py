"""Single questions, for any command."""

import sys
from collections.abc import Mapping


def choose(question: str, choices: Mapping[str, str]) -> str | None:
    """The key of the choice; None if the user does not know, or the input ends."""
    if sys.stdin.isatty() and sys.stdout.isatty():
        import questionary

        menu = [questionary.Choice(label, key) for key, label in choices.items()]
        return str(questionary.select(question, menu).unsafe_ask())
    keys = {str(number): key for number, key in enumerate(choices, 1)}
    print(question, *(f"  {number}. {choices[key]}" for number, key in keys.items()), sep="\n")
    typed = sys.stdin.readline().strip()
    return typed if typed in choices else keys.get(typed)


def confirm(question: str, default: bool) -> bool:
    answer = choose(question, {"yes": "Yes", "no": "No"} if default else {"no": "No", "yes": "Yes"})
    return answer == "yes"
