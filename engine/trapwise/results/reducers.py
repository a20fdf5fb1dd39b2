"""The sizing of one pressure reducer."""

from trapwise.results.common import Item


class ReducerResult(Item):
    pass
