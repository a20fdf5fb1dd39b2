"""Where each domain keeps its facts, rules and formulas."""

from dataclasses import replace

from trapwise.loader.domain import Layout

SITE = Layout("site", facts=("site",), rules=(), formulas=())
STEAM = Layout(
    "steam",
    facts=("common", "steam"),
    rules=("steam/*.yaml",),
    formulas=("steam.properties", "steam.loads", "steam.pressures", "steam.selection"),
    scope="application",
)
AIR = Layout(
    "air",
    facts=("common", "air"),
    rules=("air/*.yaml",),
    formulas=("air.supply", "air.moisture", "air.distribution", "air.ordering"),
)
REDUCER = Layout(
    "reducer",
    facts=("common", "reducer"),
    rules=("reducer/*.yaml",),
    formulas=("reducer.formulas", "steam.properties"),
)
DIAGNOSIS = Layout("diagnosis", facts=("common", "diagnosis"), rules=("diagnosis/*.yaml",), formulas=())


def _audited(layout: Layout, rules: str, *formulas: str) -> Layout:
    return replace(
        layout,
        facts=(*layout.facts, "audit"),
        rules=(*layout.rules, f"audit/{rules}"),
        formulas=(*layout.formulas, "audit.comparisons", *formulas),
    )


STEAM_AUDIT = _audited(STEAM, "trap-*.yaml", "steam.leaks")
AIR_AUDIT = _audited(AIR, "air.yaml")
REDUCER_AUDIT = _audited(REDUCER, "reducer.yaml")
