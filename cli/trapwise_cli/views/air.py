"""One air supply: the treatment first, then its chain, and the treatments side by side."""

from collections.abc import Iterator

from trapwise import AirResult
from trapwise.results.air import Distributor, Treatment
from trapwise_cli.views.reasons import advice_rows, print_footer
from trapwise_cli.views.screen import Cell, Screen, sentence, text

_HINT = "--why shows each step and the piping rules."


def print_air(screen: Screen, item: AirResult, why: bool = False) -> None:
    source = f", {item.given['source']} compressor" if "source" in item.given else ""
    screen.heading(item.tag, f"Instrument air{source}")
    screen.fields([*_answer_rows(screen, item), *_distributor_rows(screen, item.distributor), *advice_rows(item)])
    if item.chain:
        screen.line()
        last = len(item.chain) - 1
        links = ["o" if number == 0 else "v" if number == last else "|" for number in range(last + 1)]
        rows = (
            [f"{link} {each.name}", each.grade or "", each.reason] for link, each in zip(links, item.chain, strict=True)
        )
        screen.table(["Chain, in flow order", "Grade", "Why"], rows)
    screen.line()
    degrees = screen.knowledge.units.usual("temperature", screen.system).name
    headers = [f"Dry down to, {degrees}", "High", "Supply", "Signal", "Here"]
    screen.table(
        headers, (_treatment_row(screen, each, item.treatment, why) for each in item.treatments), right=(1, 2, 3)
    )
    if why:
        screen.line()
        screen.fields(("Piping", f"{note.message} ({note.source})") for note in item.piping)
    print_footer(screen, item, "Sauter 60.001", _HINT, why)


def _answer_rows(screen: Screen, item: AirResult) -> Iterator[tuple[str, Cell]]:
    names = {each.treatment: each.name for each in item.treatments}
    if item.treatment:
        yield "Use", text(names[item.treatment], "bold green")
        yield "Air", _quality(screen, item)
    elif item.status == "no-solution":
        yield "Use", text("No treatment will do", "bold red")
    else:
        yield "Use", text(f"It depends on the {'compressor' if item.branches else 'lowest temperature'}", "bold")
    for branch in item.branches:
        chain = " > ".join(branch.chain)
        yield "If", f"{branch.when['source']}: {chain or 'no treatment will do'}"
    if item.compressor_output_nm3_h:
        output, demand = (screen.quantity(v, "normal_flow") for v in (item.compressor_output_nm3_h, item.demand_nm3_h))
        least, used = (screen.quantity(v, "volume") for v in (item.receiver_volume_l, item.off_time_receiver_l))
        off = f"{item.off_time_min:.1f} min" + ("" if used == least else f" with {used}")
        yield "Size", f"Compressor {output} or more, for a demand of {demand}"
        yield "Size", f"Receiver {least} or more; off time {off}"
    if item.missing:
        yield "Give", screen.keys(item.missing)


def _quality(screen: Screen, item: AirResult) -> str:
    water_class = f"water class {item.iso_8573_water_class}" if item.iso_8573_water_class else "wetter than class 6"
    return (
        f"{screen.quantity(item.water_content_g_nm3, 'water_content')} of water left, "
        f"{screen.quantity(item.condensate_g_nm3, 'water_content')} taken out. "
        f"Dew point {screen.quantity(item.pressure_dew_point_c, 'temperature')}: ISO 8573-1 {water_class}; "
        f"{'meets' if item.meets_isa_dew_point else 'short of'} ISA-7.0.01 (advice only)."
    )


def _distributor_rows(screen: Screen, found: Distributor | None) -> Iterator[tuple[str, Cell]]:
    if not found or found.peak_flow_nm3_h is None:
        return
    parts = [f"peak {screen.quantity(found.peak_flow_nm3_h, 'normal_flow')}"]
    if found.pressure_drop_bar is not None:
        drop = screen.quantity(found.pressure_drop_bar, "pressure_difference")
        verdict = {True: ", within the limits", False: "", None: " at least"}[found.passes]
        parts.append(f"estimated drop {drop}{verdict}")
    parts.append(f"set the reducing unit to {screen.quantity(found.set_pressure_barg, 'pressure')}")
    if found.smallest_line_bore_mm:
        parts.append(f"line bore {screen.quantity(found.smallest_line_bore_mm, 'dimension')} or more")
    yield "Panel", sentence("; ".join(parts))


def _treatment_row(screen: Screen, each: Treatment, chosen: str | None, why: bool) -> list[Cell]:
    units = screen.knowledge.units
    limits = [
        "wet" if limit is None else str(round(units.number(limit, "temperature", screen.system)))
        for _, limit in each.limit_temperatures_c
    ]
    if each.passes:
        verdict = text("Chosen", "bold green") if each.treatment == chosen else text("Passes")
    else:
        reasons = "; ".join(each.reasons if why else each.reasons[:1])
        verdict = text(f"{'No' if each.passes is False else 'It depends'}: {reasons}".removesuffix(": "))
    return [each.name, *limits, verdict]
