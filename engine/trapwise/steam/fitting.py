"""The job around the trap: its orifice and flanges, its piping, and what to do where it cannot drain."""

from collections.abc import Sequence
from typing import Any

from trapwise.core.inference import Run
from trapwise.explaining import account
from trapwise.explaining.wording import Wording
from trapwise.results.common import Note
from trapwise.results.traps import Orifice
from trapwise.steam.duty import Duty
from trapwise.steam.hardware import flanges_of
from trapwise.steam.selection import bodies_of

_RATED_BODY = "bucket-stainless"


def stainless_hardware(duty: Duty, trap_type: str, share_kg_h: float, wording: Wording) -> dict[str, Any]:
    """The fields of a Choice that come from CG-52, for one trap that must pass `share_kg_h`."""
    knowledge, openings = wording.domain.knowledge, duty.fact("orifices")
    body = bodies_of(knowledge.table("trap-bodies"), (_RATED_BODY,), trap_type)
    if not body or openings is None:
        return {}
    if not openings:
        notes = account.notes(duty.runs[0], "note", wording)
        return {"no_orifice_reason": next((each.message for each in notes if each.id == "no-stainless-model"), None)}
    if share_kg_h > (most := float(body[0]["capacity"])) * (1 + 1e-6):
        shown = wording.text("load", most)
        return {"no_orifice_reason": f"CG-52 rates only the stainless buckets, which pass {shown} at most."}
    flanges = flanges_of(knowledge.table("trap-flanges"), duty.fact("rating_pressure"), duty.fact("design_temperature"))
    orifices = [
        Orifice(model=model, size=size, diameter_mm=mm, max_differential_bar=bar, flange_classes=flanges[model])
        for model, size, mm, bar in openings
    ]
    return {"orifices": orifices, "flange_classes": list(duty.fact("flange_classes") or ())}


def _always(runs: Sequence[Run], fact: str, wording: Wording) -> list[Note]:
    """The entries that read the same whatever the missing facts are."""
    first, *others = (account.notes(run, fact, wording) for run in runs)
    return account.merged(note for note in first if all(note in rest for rest in others))


def hook_up(runs: Sequence[Run], wording: Wording) -> list[Note]:
    return _always(runs, "hook_up", wording)


def remedies(runs: Sequence[Run], wording: Wording) -> list[Note]:
    order = list(wording.fields["remedy"].choices)
    return sorted(_always(runs, "remedy", wording), key=lambda note: order.index(note.id))
