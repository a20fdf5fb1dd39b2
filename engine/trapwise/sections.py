"""The kinds of item in a plant, each with the domain that describes it and the function that answers it."""

from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

from trapwise.explaining.wording import Wording
from trapwise.loader.domain import Layout
from trapwise.loader.layouts import AIR, REDUCER, STEAM
from trapwise.readers.description import Description
from trapwise.results.common import Item


class Section(NamedTuple):
    layout: Layout
    module: str

    @property
    def recommend(self) -> Callable[[Description, Wording], Item]:
        """Imported on use, so that one answer loads one domain."""
        function: Callable[[Description, Wording], Item] = import_module(self.module).recommend
        return function


SECTIONS = {
    "traps": Section(STEAM, "trapwise.steam.recommend"),
    "air": Section(AIR, "trapwise.air.recommend"),
    "reducers": Section(REDUCER, "trapwise.reducer.recommend"),
}
