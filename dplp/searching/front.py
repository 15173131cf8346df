"""The best trade-offs between value and dispersion that a search has found, and its bound on value."""

from typing import Generic, Protocol, TypeVar


class Ranked(Protocol):
    @property
    def value(self) -> int: ...

    @property
    def dispersion(self) -> int: ...

    @property
    def rank(self) -> tuple[int, ...]:
        """Decides between entries of equal value and dispersion. More is better."""


Entry = TypeVar("Entry", bound=Ranked)


class Front(Generic[Entry]):
    """`entries` is most value first; each later one has strictly less value and less dispersion.

    `bound` holds for every answer to the problem, whatever its dispersion. It is negative once it is
    proven that there is none. `revision` counts the changes to the entries and to the bound.
    """

    def __init__(self, bound: int, max_dispersion: int | None = None) -> None:
        self.entries: list[Entry] = []
        self.bound = bound
        self.max_dispersion = max_dispersion
        self.revision = 0

    @property
    def best(self) -> Entry | None:
        return self.entries[0] if self.entries else None

    @property
    def value(self) -> int:
        """The best value so far, or -1 before any entry."""
        return self.entries[0].value if self.entries else -1

    @property
    def proven(self) -> bool:
        return self.value >= self.bound

    @property
    def complete(self) -> bool:
        """Neither value nor dispersion can improve."""
        return self.proven and (not self.entries or self.entries[0].dispersion == 0)

    def best_within(self, max_dispersion: int | None) -> Entry | None:
        for entry in self.entries:
            if max_dispersion is None or entry.dispersion <= max_dispersion:
                return entry
        return None

    def value_at(self, max_dispersion: int) -> int:
        """The best value with at most this dispersion, or -1."""
        entry = self.best_within(max_dispersion)
        return -1 if entry is None else entry.value

    def tighten(self, bound: int) -> None:
        if bound < self.bound:
            self.bound = bound
            self.revision += 1

    def improves(self, entry: Entry) -> bool:
        """Whether `add` would keep this entry."""
        if self.max_dispersion is not None and entry.dispersion > self.max_dispersion:
            return False
        rival = self.best_within(entry.dispersion)
        if rival is None:
            return True
        if (rival.value, rival.dispersion) == (entry.value, entry.dispersion):
            return entry.rank > rival.rank
        return entry.value > rival.value

    def add(self, entry: Entry) -> bool:
        """Keeps a valid entry unless another is as good, and drops those that it makes needless."""
        if not self.improves(entry):
            return False
        kept = [old for old in self.entries if old.value > entry.value or old.dispersion < entry.dispersion]
        self.entries = sorted([*kept, entry], key=lambda entry: -entry.value)
        self.revision += 1
        return True
