"""JSON, the same as `--json` prints. In ASCII, which is the same in every encoding."""

import json
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, BinaryIO, TextIO

from trapwise import Report
from trapwise.results.audit import AuditReport
from trapwise_cli.files.whole import as_text

if TYPE_CHECKING:
    from trapwise.audit.session import Audit
    from trapwise.audit.traps import Judgement


def stream_audit_json(stream: TextIO, audit: "Audit", traps: "Iterable[Judgement]") -> None:
    """An `AuditReport`, a trap to a line, without holding the traps."""
    stream.write(f'{{\n  "format": {AuditReport.model_fields["format"].default},\n  "traps": [')
    for number, judgement in enumerate(traps):
        trap = json.dumps(audit.result(judgement).model_dump(mode="json"), allow_nan=False)
        stream.write(f"{',' if number else ''}\n    {trap}")
    rest = AuditReport(traps=[], air=audit.air, reducers=audit.reducers, summary=audit.summary(), sheet=audit.sheet())
    stream.write("\n  ]," + _indented(rest.model_dump(mode="json", exclude={"format", "traps"})).removeprefix("{"))


def write_audit(stream: BinaryIO, audit: "Audit", traps: "Iterable[Judgement]") -> None:
    with as_text(stream) as text:
        stream_audit_json(text, audit, traps)


def write_advice(stream: BinaryIO, report: Report) -> None:
    stream.write(_indented(report.model_dump(mode="json")).encode("ascii"))


def _indented(data: dict[str, Any]) -> str:
    return json.dumps(data, indent=2, allow_nan=False) + "\n"
