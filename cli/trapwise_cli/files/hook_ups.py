"""Hook-up checklists as a table."""

from collections.abc import Iterable

from trapwise.results.common import Note
from trapwise_cli.files.tables import Cell, Table
from trapwise_cli.words import sentence, spaced

Checklist = tuple[tuple[str, str, str], ...]


def checklist(notes: Iterable[Note]) -> Checklist:
    """Each entry's subject, words and source."""
    return tuple((sentence(spaced(note.id)), note.message, note.source or "") for note in notes)


def hook_up_table(first_header: str, checklists: Iterable[tuple[Cell, Checklist]]) -> Table:
    rows = ([name, *entry] for name, entries in checklists for entry in entries)
    return Table("Hook-up", [first_header, "Subject", "What to do", "Source"], rows)
