"""What a site adds to the product: its own catalogue and its own rules."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from knowledge.errors import InputError

if TYPE_CHECKING:
    from expert.workflows.procedure import Procedure
    from knowledge.catalogue import Catalogue
    from rules.site.loading import SiteRule
    from rules.stages import RuleBase

_MAX_RULES_BYTES = 1024 * 1024
_KEPT = 4
_ROWS_NAMED = 3


@dataclass(frozen=True, eq=False)
class Upload:
    """A catalogue that is in no file. `columns` corrects how it is read. No cache holds it beyond its own life."""

    name: str
    content: bytes = field(repr=False)
    columns: Mapping[str, str] = field(default_factory=dict)
    _read: dict[bool, "Catalogue"] = field(default_factory=dict, init=False, repr=False)

    def bearings(self, replaces: bool) -> "Catalogue":
        from expert.readers.catalogues import read_catalogue

        if replaces not in self._read:
            self._read[replaces] = read_catalogue(self.content, replaces, self.name, self.columns)
        return self._read[replaces]

    def __reduce__(self) -> tuple[object, ...]:
        return Upload, (self.name, self.content, dict(self.columns))


@dataclass(frozen=True, init=False)
class Site:
    """`catalogue` is a table, and `rules` a Python module. Each is read again when its file changes."""

    catalogue: Path | Upload | None = None
    replace_catalogue: bool = False
    rules: Path | None = None

    def __init__(
        self,
        catalogue: Path | str | Upload | None = None,
        replace_catalogue: bool = False,
        rules: Path | str | None = None,
    ) -> None:
        if replace_catalogue and catalogue is None:
            raise InputError.about("--replace-catalogue", None, "name the replacement with --catalogue FILE")
        object.__setattr__(self, "catalogue", catalogue if isinstance(catalogue, Upload | None) else Path(catalogue))
        object.__setattr__(self, "replace_catalogue", replace_catalogue)
        object.__setattr__(self, "rules", None if rules is None else Path(rules))

    @property
    def files(self) -> tuple[Path, ...]:
        """The inputs that a report must not overwrite."""
        return tuple(path for path in (self.catalogue, self.rules) if isinstance(path, Path))

    def bearings(self) -> "Catalogue":
        """The catalogue in force."""
        if self.catalogue is None:
            from knowledge.catalogue import standard_catalogue

            return standard_catalogue()
        if isinstance(self.catalogue, Upload):
            return self.catalogue.bearings(self.replace_catalogue)
        return _catalogue(self.catalogue, self.replace_catalogue, _stamp(self.catalogue))

    def own_rules(self) -> tuple["SiteRule", ...]:
        return _site_rules(str(self.rules), _source(self.rules)) if self.rules else ()

    def procedure(self) -> "Procedure":
        source = _source(self.rules) if self.rules else None
        build = _procedure.__wrapped__ if isinstance(self.catalogue, Upload) else _procedure
        return build(self.bearings(), _rule_base(str(self.rules), source))

    def warnings(self) -> list[str]:
        """Tests in the rules that cannot hold; how the catalogue was read, and each row that is left out."""
        doubts = self.rule_warnings()
        return [*self.catalogue_warnings(), *doubts]

    def rule_warnings(self) -> list[str]:
        if not self.rules:
            return []
        from rules.site.vetting import vet
        from rules.stages import standard_rules

        return vet(self.own_rules(), standard_rules().advice.facts)

    def catalogue_warnings(self) -> list[str]:
        if self.catalogue is None:
            return []
        from knowledge.catalogue.site.catalogue import OwnCatalogue

        found = self.bearings()
        assert isinstance(found, OwnCatalogue)
        left_out = [
            f"{found.source}, {row}{'' if row.reason[-1] == '?' else '.'} It is left out." for row in found.left_out
        ]
        return [*(f"{found.source}: {note}" for note in found.notes), *left_out]

    def described(self) -> list[str]:
        """For a report: which of the site's files were used, and how the catalogue was read."""
        notes = []
        if self.catalogue:
            from knowledge.catalogue.site.catalogue import OwnCatalogue

            found = self.bearings()
            assert isinstance(found, OwnCatalogue)
            how = "in place of" if self.replace_catalogue else "beside"
            parts = [f"Your catalogue {found.source} is used {how} the standard one.", *found.notes]
            if rows := found.left_out:
                more = f"; and {len(rows) - _ROWS_NAMED:,} more" if len(rows) > _ROWS_NAMED else ""
                named = "; ".join(map(str, rows[:_ROWS_NAMED])) + more
                parts.append(f"Left out: {named}{'' if named.endswith('?') else '.'}")
            notes.append(" ".join(parts))
        return [*notes, *([f"Your rules in {self.rules.name} are applied."] if self.rules else [])]


STANDARD = Site()


def _stamp(path: Path) -> tuple[int, ...]:
    """What changes when the file does. One that cannot be read is refused by the reader."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return ()
    return status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


def _source(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            source = file.read(_MAX_RULES_BYTES + 1)
    except (OSError, ValueError) as error:
        why = getattr(error, "strerror", None) or error
        raise InputError.about("--rules", str(path), f"cannot be read ({why}); name a Python file") from None
    if len(source) > _MAX_RULES_BYTES:
        raise InputError.about("--rules", str(path), "larger than 1 MiB; name a Python file of rules")
    return source


@lru_cache(maxsize=_KEPT)
def _catalogue(path: Path, replaces: bool, _version: tuple[int, ...]) -> "Catalogue":
    from expert.readers.catalogues import read_catalogue

    return read_catalogue(path, replaces)


@lru_cache(maxsize=_KEPT)
def _site_rules(name: str, source: bytes) -> tuple["SiteRule", ...]:
    from rules.site.loading import site_rules

    return tuple(site_rules(source, name))


@lru_cache(maxsize=_KEPT)
def _rule_base(name: str, source: bytes | None) -> "RuleBase":
    from rules.stages import standard_rules

    if source is None:
        return standard_rules()
    from rules.site.placing import with_site_rules

    return with_site_rules(standard_rules(), _site_rules(name, source))


@lru_cache(maxsize=_KEPT)
def _procedure(catalogue: "Catalogue", rules: "RuleBase") -> "Procedure":
    from expert.workflows.procedure import Procedure

    return Procedure(catalogue, rules)
