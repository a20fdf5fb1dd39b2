"""A diagnosis, or an explanation."""

from trapwise.results.reference import Diagnosis, Explanation
from trapwise_cli.views.screen import Screen


def print_diagnosis(diagnosis: Diagnosis) -> None:
    screen = Screen()
    screen.heading(diagnosis.type, diagnosis.description)
    for number, cause in enumerate(diagnosis.causes, 1):
        limit = f" (Only {', '.join(cause.only_for)}.)" if cause.only_for else ""
        screen.line(f"{number}. {cause.cause}{limit}", "bold", indent=2)
        screen.fields([("Check", cause.check), ("Remedy", cause.remedy)], indent=5)
    screen.line()
    sources = dict.fromkeys(each.source or "" for each in diagnosis.causes)
    screen.fields([*(("Testing", note.message) for note in diagnosis.testing), ("Source", "; ".join(sources))])


def print_explanation(found: Explanation) -> None:
    screen = Screen()
    screen.heading(None, found.title)
    leading = found.points[:1] if found.kind == "type" else []
    for point in leading:
        screen.line(point.text, indent=2)
        screen.line()
    for table in found.tables:
        screen.table(table.headers, table.rows)
        screen.line()
    screen.fields((point.label, point.text) for point in found.points[len(leading) :])
