"""`trapwise diagnose`: from a symptom to causes, checks and remedies."""

import sys
from contextlib import redirect_stdout
from typing import Annotated

import typer

import trapwise
from trapwise.loader.knowledge import load_knowledge
from trapwise.loader.layouts import DIAGNOSIS, STEAM
from trapwise_cli import options
from trapwise_cli.answer import print_json


def diagnose(
    symptom: Annotated[str | None, typer.Option(metavar="NAME", help="One of those above. Else it asks.")] = None,
    trap_type: Annotated[str | None, typer.Option("--type", metavar="TYPE", help="Like IB, FT or DISC.")] = None,
    as_json: options.Json = False,
) -> None:
    """Find out why a trap misbehaves."""
    knowledge = load_knowledge()
    if symptom is None:
        from trapwise_cli.wizard.prompts import choose

        symptoms, types = DIAGNOSIS.load(knowledge).inputs["symptom"], STEAM.load(knowledge).inputs["installed.type"]
        with redirect_stdout(sys.stderr if as_json else sys.stdout):
            symptom = choose(symptoms.spec.question, symptoms.choices)
            trap_type = trap_type or (symptom and choose(types.spec.question, types.choices))
        if symptom is None:
            raise trapwise.InputError(
                f"A symptom is needed. Give --symptom with one of: {', '.join(symptoms.choices)}."
            )
    diagnosis = trapwise.diagnose(symptom, trap_type)
    if as_json:
        print_json(diagnosis)
    else:
        from trapwise_cli.views.reference import print_diagnosis

        print_diagnosis(diagnosis)


def register(app: typer.Typer, name: str, heading: str) -> None:
    symptoms = DIAGNOSIS.load(load_knowledge()).inputs["symptom"].choices
    app.command(
        name,
        rich_help_panel=heading,
        short_help=diagnose.__doc__,
        help="\n\n".join(
            [f"{diagnose.__doc__} The symptoms are:", *(f"{key}: {text}" for key, text in symptoms.items())]
        ),
        epilog=options.examples("trapwise diagnose --symptom steam-loss --type IB"),
    )(diagnose)
