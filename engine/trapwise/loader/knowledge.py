"""The knowledge base: units, sources, tables and documents, each read once, when first needed."""

from collections.abc import Callable, Mapping
from functools import cache, cached_property, partial
from pathlib import Path
from typing import Any

from pydantic import BaseModel, RootModel

from trapwise.errors import InputError
from trapwise.loader.schema import Model, Publication, Source, read_knowledge, validated
from trapwise.loader.tables import Table, TableSpec
from trapwise.readers.nearest import quoted, suggestion
from trapwise.readers.units import KindSpec, Units


def data_root() -> Path:
    """The folder with `knowledge/` and `rules/`: the package when installed, the repository's root in a checkout."""
    package = Path(__file__).resolve().parent.parent
    return package if (package / "rules").is_dir() else package.parent.parent


class Knowledge:
    def __init__(self) -> None:
        self.root = data_root()
        self._documents: dict[str, BaseModel] = {}
        self.memo: dict[Any, Any] = {}
        """For what other modules derive from this knowledge, and so may keep as long as it lives."""

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix() if path.is_relative_to(self.root) else str(path)

    def document(self, name: str, model: type[Model]) -> Model:
        """`knowledge/NAME.yaml`, validated."""
        document = self._documents.get(name)
        if not isinstance(document, model):
            file = f"knowledge/{name}.yaml"
            document = self._documents[name] = validated(model, read_knowledge(self.root / file), file)
        return document

    @cached_property
    def units(self) -> Units:
        return Units(self.document("units", RootModel[dict[str, KindSpec]]).root)

    @cached_property
    def publications(self) -> Mapping[str, Publication]:
        return self.document("sources", RootModel[dict[str, Publication]]).root

    @cached_property
    def tables(self) -> Mapping[str, Callable[[], Table]]:
        paths = sorted((self.root / "knowledge" / "tables").glob("*.yaml"))
        return {path.stem: cache(partial(self._load_table, path.stem)) for path in paths}

    def _load_table(self, name: str) -> Table:
        return Table(self.document(f"tables/{name}", TableSpec), self.units, f"knowledge/tables/{name}.yaml")

    def table(self, name: str) -> Table:
        return self.tables[name]()

    def cite(self, source: Source) -> str:
        if source.publication not in self.publications:
            fix = suggestion(source.publication, self.publications)
            raise InputError(f"the publication {quoted(source.publication)} is not known. {fix}")
        name = self.publications[source.publication].name
        return f"{name}{':' if source.publication == 'practice' else ''} {source.at}" if source.at else name


@cache
def load_knowledge() -> Knowledge:
    return Knowledge()
