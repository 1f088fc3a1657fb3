"""The models worked out again from a tiny study's tables, with networkx and by enumeration."""

import itertools
import math
from collections import Counter

import networkx as nx

from lognet.study.study import Scenario
from tests.models.robust_network.oracle import Program
from tests.properties.tiny import rows_of

NORMAL = Scenario("")
GOODS = ("food", "tents")


class Day:
    """A study under a scenario. The distances of a lost site are infinite."""

    def __init__(self, study, scenario=NORMAL):
        self.p, self.sites = study.parameters, {row["id"]: row for row in rows_of(study.sites)}
        self.lost = {site for site, share in scenario.sites.items() if share == 1}
        for site, row in self.sites.items():
            row |= scenario.values.get(site, {})
            for name in row:
                if name.startswith("demand"):
                    row[name] = _whole(row[name] * scenario.demand_factor)
                elif name in ("capacity", "supply"):
                    row[name] = _whole(row[name] * (1 - scenario.sites.get(site, 0)))
        graph = nx.Graph()
        graph.add_nodes_from(self.sites)
        for road in rows_of(study.roads):
            left, ends = 1 - scenario.roads.get(road["id"], 0), (road["from"], road["to"])
            if left and not any(end in self.lost and end[0] == "J" for end in ends):
                graph.add_edge(*ends, weight=_whole(road["length"] / left))
        self._km = dict(nx.all_pairs_dijkstra_path_length(graph))

    def role(self, *roles):
        return [site for site, row in self.sites.items() if row["role"] in roles]

    def get(self, site, name, empty=0):
        return self.sites[site].get(name, empty)

    def km(self, a, b):
        return math.inf if self.lost & {a, b} else self._km[a].get(b, math.inf)

    def tour_km(self, base, stops):
        ways = ((base, *order, base) for order in itertools.permutations(stops))
        return min(sum(itertools.starmap(self.km, itertools.pairwise(way))) for way in ways)

    @property
    def demand(self):
        return sum(v for row in self.sites.values() for n, v in row.items() if n[:6] == "demand")


def least_shortage(study, scenario, plan):
    """With the plan's facilities, and its links where it has any."""
    day = Day(study, scenario)
    return day.demand - _MOST_DELIVERED[study.model](day, plan)


def _whole(value):
    return int(value) if value == int(value) else value


def _subsets(items):
    return [own for n in range(len(items) + 1) for own in itertools.combinations(items, n)]


def _hazmat(day, plan):
    served = [c for c in day.role("customer") if any(day.km(d, c) < math.inf for d in plan.open)]
    return sum(min(day.get(c, "demand"), day.p["vehicle_capacity"]) for c in served)


def _siting(day, plan):
    served = [c for c in day.role("customer") if any(day.km(f, c) < math.inf for f in plan.open)]
    return sum(day.get(c, "demand") for c in served)


def _location_routing(day, plan):
    """Every way to route each tier in turn. A site has one supplier, so loads simply add up."""
    asked = {tuple((site, day.get(site, "demand")) for site in day.role("customer"))}
    for tier, fleet in reversed(list(enumerate(day.p["fleet"], 1))):
        bases = [site for site in plan.open if day.get(site, "tier") == tier]
        clients = [site for site, _ in next(iter(asked))]
        routes = [
            (base, stops)
            for base in bases
            for stops in _subsets(clients)[1:]
            if day.tour_km(base, stops) <= fleet.get("max_km", 1e9)
        ]
        choices = list(_disjoint(routes, clients, fleet.get("vehicles", 99)))
        asked = {
            tuple((base, _sent(day, base, chosen, dict(needs), fleet)) for base in bases)
            for needs in asked
            for chosen in choices
        }
    return max(sum(load for _, load in sent) for sent in asked)


def _sent(day, base, chosen, needs, fleet):
    loads = (sum(needs[site] for site in stops) for origin, stops in chosen if origin == base)
    return min(day.get(base, "capacity", 1e9), sum(min(own, fleet["capacity"]) for own in loads))


def _disjoint(routes, clients, vehicles):
    if not clients:
        yield ()
        return
    yield from _disjoint(routes, clients[1:], vehicles)
    for base, stops in routes:
        if stops[0] == clients[0] and set(stops) <= set(clients):
            for rest in _disjoint(routes, [c for c in clients if c not in stops], vehicles):
                if Counter(origin for origin, _ in rest)[base] < vehicles:
                    yield ((base, stops), *rest)


def relief_optimum(day, satellites, aim):
    """Every route is written out. `aim` is "tonnes", "satisfaction" or "time"; less is better."""
    program, p, whole_plan = Program(), day.p, aim != "tonnes"
    towns, rows = day.role("demand"), {}
    cells = [(town, good) for town in towns for good in GOODS if day.get(town, f"demand_{good}")]

    def add(key, variable, factor=1):
        rows.setdefault(key, {})[variable] = factor

    def route(base, stops, goods, kind):
        if (km := day.tour_km(base, stops)) == math.inf:
            return
        used, vehicle = program.variable(km / p["speed"] * (aim == "time"), 1), object()
        add(kind, used)
        add(("vehicle", vehicle), used, -p[f"{kind}_capacity"])
        for site in stops:
            add(("visit", site, base if kind == "truck" else goods), used)
            add(("from", site, base, goods), used)
            for good in (good for good in goods if kind == "truck" or (site, good) in cells):
                load = program.variable(0)
                add(("vehicle", vehicle), load)
                add(("sent", base), load)
                add(("got", site, good), load)
                if kind == "van":
                    add(("got", base, good), load, -1)

    loadings = [GOODS] if p["consolidate"] else [(good,) for good in GOODS]
    for factory in day.role("factory"):
        for stops in _subsets(satellites)[1:]:
            route(factory, stops, (day.get(factory, "commodity"),), "truck")
    for satellite, goods in itertools.product(satellites, loadings):
        for stops in _subsets([t for t in towns if any((t, g) in cells for g in goods)])[1:]:
            route(satellite, stops, goods, "van")
    shares = {}
    for key, factors in rows.items():
        match key:
            case "truck" | "van":
                program.row(factors, high=p[f"{key}s"])
            case "vehicle", _:
                program.row(factors, high=0)
            case "visit", site, _:
                program.row(factors, low=whole_plan and site in towns, high=1)
            case "sent", site:
                program.row(factors, high=day.get(site, "supply", day.get(site, "capacity", 1e6)))
            case "got", site, good if site in towns:
                demand = day.get(site, f"demand_{good}")
                program.row(factors, whole_plan * p.get("min_share", 0) * demand, demand)
                shares |= dict.fromkeys(factors, 1 / demand / (2 * len(towns)))
            case "got", _, _:
                program.row(factors, 0, 0)
            case "from", town, satellite, goods if town in towns:
                for other, others in itertools.product(satellites, loadings):
                    if other != satellite and others != goods:
                        program.row(factors | rows.get(("from", town, other, others), {}), high=1)
    if not shares:
        return 0
    unasked = 1 - len(cells) / (2 * len(towns))
    program.row(shares, low=whole_plan * (p["min_satisfaction"] - unasked))
    for load, share in shares.items():
        program.cost[load] = {"tonnes": -1, "satisfaction": -share, "time": 0}[aim]
    return program.least() - unasked * (aim == "satisfaction")


def _flow_graph(day, senders, lanes, left=None):
    """`lanes` give their costs. `left` is each sender's share of its capacity."""
    graph = nx.DiGraph()
    graph.add_nodes_from(["start", "end"])
    for site in (site for site in senders if site not in day.lost):
        capacity = _whole(day.get(site, "capacity", 10**6) * (left or {}).get(site, 1))
        gate = "start" if day.get(site, "role") == "supply" else site
        graph.add_edge(gate, (site, "out"), capacity=capacity)
    for (a, b), cost in lanes.items():
        if cost < math.inf:
            graph.add_edge((a, "out"), b, weight=cost)
    for town in day.role("demand"):
        graph.add_edge(town, "end", capacity=day.get(town, "demand"))
    return graph


def _cheapest(day, graph, penalised):
    """Infinite if a town without a penalty is short. `penalised` says which towns have one."""
    for town in day.role("demand"):
        if penalised(town):
            graph.add_edge("start", town, weight=day.get(town, "penalty"))
    nx.set_node_attributes(graph, {"start": -day.demand, "end": day.demand}, "demand")
    try:
        return nx.network_simplex(graph)[0]
    except nx.NetworkXUnfeasible:
        return math.inf


def _link_costs(day, links):
    def cost(a, b):
        rate, km = day.p["transport_cost"], day.km(a, b)
        if km == math.inf or day.get(b, "role") == "demand":
            return rate * km
        return _whole(rate * km * day.p["trunk_factor"] + day.p["handling_cost"])

    return {link: cost(*link) for link in links}


def _robust_network(day, plan):
    graph = _flow_graph(day, plan.open, _link_costs(day, plan.links))
    return nx.maximum_flow_value(graph, "start", "end")


def cheapest_design(study):
    """The least cost over all sets of links, without the penalty of towns that are cut off."""
    day, p = Day(study), study.parameters
    guards = [Day(study, own) for own in study.scenarios if own.guard]
    facilities = day.role("supply", "transit")
    pairs = itertools.product(facilities, day.role("transit", "demand"))
    lanes = [(a, b) for a, b in pairs if a != b and day.km(a, b) <= p.get("max_link_km", 1e9)]
    fed = nx.descendants(_flow_graph(day, facilities, dict.fromkeys(lanes, 0)), "start")
    left_out = sum(
        day.get(t, "demand") * day.get(t, "penalty") for t in day.role("demand") if t not in fed
    )
    if p["link_cost"]:
        designs = _subsets(lanes)
    else:
        towns = day.role("demand")
        designs = [[l for l in lanes if set(l) <= {*own, *towns}] for own in _subsets(facilities)]  # noqa: E741
    best = math.inf
    for links in designs:
        opened = [site for site in facilities if any(site in link for link in links)]
        cost = sum(day.get(site, "open_cost") for site in opened) + p["link_cost"] * len(links)
        graph = _flow_graph(day, opened, costs := _link_costs(day, links))
        cost += _cheapest(day, graph, lambda town: town not in fed) - left_out
        if cost >= best:
            continue
        graphs = [(own, _flow_graph(own, opened, _link_costs(own, links))) for own in guards]
        for hit in itertools.combinations(opened, min(p["gamma"], len(opened))):
            left = dict.fromkeys(hit, 1 - p["damage_levels"][0])
            graphs.append((day, _flow_graph(day, opened, costs, left)))
        worst = max(_cheapest(own, graph, lambda _: True) for own, graph in graphs)
        best = min(best, cost + worst - left_out)
    return best


def _attack_graph(day, working):
    roles = ("supply", "centre"), ("supply", "warehouse"), ("centre", "warehouse")
    roles += ("centre", "demand"), ("warehouse", "demand")
    pairs = [pair for a, b in roles for pair in itertools.product(day.role(a), day.role(b))]
    lanes = {pair: day.p["transport_cost"] * day.km(*pair) for pair in pairs}
    return _flow_graph(day, [*day.role("supply"), *working], lanes)


def _attack(day, working):
    return nx.maximum_flow_value(_attack_graph(day, working), "start", "end")


def reliability(day, opened):
    costs = {hit: sum(day.get(site, "attack_cost") for site in hit) for hit in _subsets(opened)}
    hits = [hit for hit, cost in costs.items() if cost <= day.p["attack_budget"]]
    return min(_attack(day, set(opened) - set(hit)) for hit in hits) / day.demand


def attack_front(study):
    """(cost, reliability) of every set of facilities that none beats, the cheapest first."""
    day, points = Day(study), []
    for opened in _subsets(day.role("centre", "warehouse")):
        cost = sum(day.get(site, "open_cost") for site in opened)
        cost += _cheapest(day, _attack_graph(day, opened), lambda _: False)
        if cost < math.inf and (share := reliability(day, opened)) >= day.p["reliability"]:
            points.append((cost, -share))
    front = []
    for cost, unreliability in sorted(points):
        if not front or -unreliability > front[-1][1]:
            front.append((cost, -unreliability))
    return front


_MOST_DELIVERED = {
    "siting": _siting,
    "relief": lambda day, plan: -relief_optimum(day, plan.open, "tonnes"),
    "location-routing": _location_routing,
    "hazmat": _hazmat,
    "robust-network": _robust_network,
    "attack": lambda day, plan: _attack(day, plan.open),
}
