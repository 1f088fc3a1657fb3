"""Study folders made of the files that a test gives."""

import csv
from pathlib import Path

import lognet

SAMPLES = Path(__file__).parent / "samples"  # Of kinds that none of our libraries writes.
CLEAN = """\
id,name,role,x,y,capacity,demand
007,成都市,supply,103.25,30.5,2500,
A,汶川,demand,103.5,30.75,,1234
B,都江堰,demand,103.61,30.99,,12.5
"""


def rows_of(text):
    return list(csv.reader(text.splitlines()))


def load(folder, files, entries='sites = "sites.csv"', crs="EPSG:4326", model="robust-network"):
    for name, content in files.items():
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    (folder / "study.toml").write_text(f'model = "{model}"\ncrs = "{crs}"\n{entries}\n', "utf-8")
    return lognet.load(folder)
