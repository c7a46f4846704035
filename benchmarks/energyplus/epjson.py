"""An EnergyPlus input file, built up object by object."""

from typing import Any


class Model:
    def __init__(self) -> None:
        self.objects: dict[str, dict[str, dict[str, Any]]] = {}

    def add(self, kind: str, name: str | None = None, /, **fields: Any) -> str:
        """Returns the object's name, for others to refer to."""
        of_kind = self.objects.setdefault(kind, {})
        name = name or f"{kind} {len(of_kind) + 1}"
        of_kind[name] = fields
        return name

    def constant(self, name: str, value: float) -> str:
        """A schedule, which a running simulation may also overwrite."""
        return self.add("Schedule:Constant", name, hourly_value=value)
