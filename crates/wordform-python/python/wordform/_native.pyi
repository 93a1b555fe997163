from collections.abc import Callable
from typing import Any

VERSION: str

class Filter:
    name: str
    test_name: str | None
    yields: bool
    parameters: str
    doc: str
    def run(self, args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any: ...
    def run_escaping(
        self,
        args: tuple[Any, ...],
        kwargs: dict[str, Any],
        escape: Callable[[str], str],
        mark: Callable[[str], str],
    ) -> Any: ...

class Options:
    def __init__(self, text: str, folder: str) -> None: ...
    def filters(self) -> list[Filter]: ...
    def functions(self) -> list[Filter]: ...
