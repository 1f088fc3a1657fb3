"""Adding, moving, opening, closing and deleting sites."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from lognet.editing.coordinates import Point, position_cells
from lognet.editing.references import following_names, following_sites
from lognet.editing.rows import unused_id, with_cells, with_row, without_rows
from lognet.study.findings import InputError
from lognet.study.messages import msg
from lognet.study.study import Study


def add_site(study: Study, role: str, point: Point, more: Mapping[str, str] | None = None) -> Study:
    """Add a site as the last row, with an id such as D3. `more` holds other cells."""
    site = unused_id(role[0].upper(), set(study.sites.texts("id")))
    cells = {"id": site, "role": role, **position_cells(study, point), **(more or {})}
    return replace(study, sites=with_row(study.sites, cells))


def move_site(study: Study, site: str, point: Point) -> Study:
    return _with_values(study, site, position_cells(study, point))


def set_status(study: Study, site: str, status: str) -> Study:
    """Set the status of sites. With an empty status, the solver decides."""
    return _with_values(study, site, {"status": status})


def delete_sites(study: Study, rows: Collection[int]) -> Study:
    """Delete sites, with the roads, links, periods and damage that refer to them."""
    left = without_rows(study.sites, rows)
    gone = set(study.sites.texts("id")) - {"", *left.texts("id")}
    study = replace(following_sites(study, dict.fromkeys(gone)), sites=left)
    return following_names(study, "sites", dict.fromkeys(gone))


def row_of(study: Study, site: str) -> int:
    try:
        return study.sites.texts("id").index(site)
    except ValueError:
        raise InputError(
            msg("The study no longer has the site '{site}'; choose another.", site=site)
        ) from None


def _with_values(study: Study, site: str, cells: Mapping[str, str]) -> Study:
    row = row_of(study, site)
    changes = {(row, column): text for column, text in cells.items()}
    return replace(study, sites=with_cells(study.sites, changes))
