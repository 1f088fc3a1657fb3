"""Small OpenStreetMap files: a street of three ways from west to east, and a longer way round."""

from lognet.study.study import Study
from tests.studies import table

NODES = {
    1: (10, 50),
    2: (10.01, 50),
    3: (10.02, 50),
    4: (10.03, 50),
    5: (10.01, 50.02),
    6: (10.02, 50.02),
}
WAYS = {11: (1, 2), 12: (2, 3), 13: (3, 4), 14: (2, 5, 6, 3)}
DIRECT, ROUND = 2.15, 6.6  # km from node 1 to node 4.


def _tags(text):
    return "".join('<tag k="{}" v="{}"/>'.format(*tag.split("=")) for tag in text.split())


def extract(middle="", node="", restriction="", to=12, sign=1):
    """With tags for way 12, for a node in its middle, and for a turn from way 11 at node 2."""
    ways = {**WAYS, 12: (2, 7, 3)}
    parts = [
        f'<node id="{sign * key}" lon="{x}" lat="{y}">{_tags(node * (key == 7))}</node>'
        for key, (x, y) in {**NODES, 7: (10.015, 50)}.items()
    ]
    for key, nodes in ways.items():
        own = middle * (key == 12)
        references = "".join(f'<nd ref="{sign * own}"/>' for own in nodes)
        tags = _tags(own if "highway=" in own else f"highway=tertiary {own}")
        parts.append(f'<way id="{sign * key}">{references}{tags}</way>')
    if restriction:
        members = (("way", 11, "from"), ("node", 2, "via"), ("way", to, "to"))
        listed = "".join('<member type="{}" ref="{}" role="{}"/>'.format(*own) for own in members)
        parts.append(
            f'<relation id="1">{listed}{_tags(f"type=restriction {restriction}")}</relation>'
        )
    return f'<?xml version="1.0"?><osm version="0.6">{"".join(parts[::sign])}</osm>'


def street_study():
    sites = table("id,role,x,y,demand\nD,facility,10,50,\nA,customer,10.03,50,1")
    parameters = {"fleet": [{"capacity": 5, "cost_per_km": 1}]}
    return Study("Street", "location-routing", "EPSG:4326", sites, parameters=parameters)
