"""Shapefiles, loose or zipped, within the format's limits: 10 bytes a name and 254 a text."""

import tempfile
import zipfile
from pathlib import Path

from lognet.files.sheets import save_csv
from lognet.files.writers.gdal import write_layer
from lognet.files.writers.parcel import Parcel, field_names, key_path, sheet_of
from lognet.files.writers.qgis import style_of

_NAME_BYTES = 10
_TEXT_BYTES = 254


def write(parcel: Parcel, path: Path) -> list[Path]:
    """plan.shp becomes plan_sites.shp and so on; plan.zip holds the same."""
    if path.suffix.lower() == ".shp":
        return _write_loose(parcel, path)
    with tempfile.TemporaryDirectory(dir=path.parent) as folder:
        _write_loose(parcel, Path(folder) / f"{path.stem}.shp")
        with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
            for file in sorted(Path(folder).iterdir()):
                archive.write(file, file.name)
    return [path]


def _write_loose(parcel: Parcel, path: Path) -> list[Path]:
    files, fields = [], {}
    for layer in parcel.drawn:
        file = path.with_name(f"{path.stem}_{layer.name}.shp")
        fields[layer.name] = field_names(layer.columns, layer.short_names, _NAME_BYTES)
        write_layer(parcel, layer, fields[layer.name], file, "ESRI Shapefile", _TEXT_BYTES)
        file.with_suffix(".qml").write_text(style_of(parcel, layer), "utf-8")
        files.append(file)
    save_csv(sheet_of(parcel.figures), path.with_name(f"{path.stem}_{parcel.figures.name}.csv"))
    save_csv(parcel.key(fields), key_path(path))
    return files
