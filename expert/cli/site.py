"""The options that name a site's own catalogue and rules."""

from pathlib import Path
from typing import Annotated

import typer

from expert.cli.streams import complain
from expert.site import Site

_MOST_WARNINGS = 50

CatalogueOption = Annotated[
    Path | None,
    typer.Option("--catalogue", metavar="FILE", readable=False, help="Add your own bearings, from CSV or xlsx."),
]
ReplaceOption = Annotated[bool, typer.Option("--replace-catalogue", help="Offer only the bearings of --catalogue.")]
RulesOption = Annotated[
    Path | None,
    typer.Option("--rules", metavar="FILE", readable=False, help="Add your own rules: a Python file, which is run."),
]


def opened(catalogue: Path | None, replace: bool = False, rules: Path | None = None, in_full: bool = False) -> Site:
    """The site, with the rows that its catalogue leaves out named on standard error."""
    site = Site(catalogue, replace, rules)
    doubts, warnings = site.rule_warnings(), site.catalogue_warnings()
    for warning in (*doubts, *(warnings if in_full else warnings[:_MOST_WARNINGS])):
        complain(f"Warning: {warning}")
    if len(warnings) > _MOST_WARNINGS and not in_full:
        complain(f"Warning: {len(warnings) - _MOST_WARNINGS:,} more rows are left out; `catalogue` lists them all.")
    if rules:
        site.procedure()  # so that a fault in the file shows before any work is done
    return site


def as_arguments(site: Site) -> list[str]:
    files = {"--catalogue": site.catalogue, "--rules": site.rules}
    named = [text for option, path in files.items() if path for text in (option, str(path))]
    return named + ["--replace-catalogue"] * site.replace_catalogue
