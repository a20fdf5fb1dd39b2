"""Small turns of phrase that the screen and the reports share."""


def sentence(words: str) -> str:
    return words[:1].upper() + words[1:]


def spaced(word: str) -> str:
    return word.replace("-", " ").replace("_", " ")


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"
