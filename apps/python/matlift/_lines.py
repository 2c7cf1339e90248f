"""Lines on a map: their coordinate system, and the parts that the library splits them into."""
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from . import _core
from ._table import Table


def crs_text(crs: Any) -> str | None:
    """A coordinate system as the option `crs` takes it: its code, and what its numbers are."""
    if crs is None:
        return None
    try:
        import pyproj
        system = pyproj.CRS.from_user_input(crs)
    except ImportError:  # Then it is a graph's attribute, such as "epsg:4326".
        return str(crs) if str(crs).rpartition(":")[2].isdigit() else None
    except pyproj.exceptions.CRSError:
        return None
    code = ":".join(system.to_authority() or ())
    # The library knows Web Mercator by its code, and measures it on the globe.
    method = getattr(system.coordinate_operation, "method_name", "")
    if "Pseudo Mercator" in method or code in ("EPSG:900913", "ESRI:102100", "ESRI:102113"):
        return "EPSG:3857"
    # This one is often a mere default, so the library also looks at the coordinates.
    if code == "EPSG:4326":
        return code
    return f"{code} {'degrees' if system.is_geographic else 'planar'}".strip()


def in_parts(table: Table, problem: _core.Problem, lines: Sequence[int],
             numbers: set[str]) -> Table:
    """The table with a row for each part, given each one's line.

    A part has its line's cells, but for its own shape, and its share of the columns `numbers`.
    """
    counts = Counter(lines)
    split = [part for part, line in enumerate(lines) if counts[line] > 1]
    columns = {name: list(map(table.values(name).__getitem__, lines)) for name in table.columns}
    frame = None if table.frame is None else table.frame.iloc[lines].copy()
    for name, cells in columns.items():
        is_shape = "LINESTRING" in str(cells[split[0]])[:40].upper()
        if not is_shape and name not in numbers:
            continue
        for part in split:
            cells[part] = own_cell(problem.cell_of_part(name, part), cells[part], is_shape)
        if frame is not None and name in frame:
            is_geometry = frame[name].dtype == "geometry"
            frame[name] = type(frame[name])(cells, crs=frame.crs).array if is_geometry else cells
    labels = None if table.keys is None else list(map(list(table.keys).__getitem__, lines))
    return replace(table, columns=columns, frame=frame, keys=labels)


def own_cell(text: str, old: Any, is_shape: bool) -> Any:
    if not is_shape:
        return float(text) if text.lstrip("-").replace(".", "", 1).isdigit() else old
    if isinstance(old, str):
        return text
    import shapely.wkt

    return shapely.wkt.loads(text)
