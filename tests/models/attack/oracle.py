"""The model by enumeration and networkx, from a generated study's tables alone."""

import itertools
import math
from functools import cache

import networkx as nx


def records(table):
    rows = zip(*table.columns.values(), strict=True)
    return [dict(zip(table.columns, row, strict=True)) for row in rows]


def subsets(items):
    return [frozenset(s) for n in range(len(items) + 1) for s in itertools.combinations(items, n)]


class Oracle:
    def __init__(self, study):
        self.rows = {(row["id"], row["period"]): row for row in records(study.periods)}
        self.links, self.budget = records(study.links), study.parameters["attack_budget"]
        self.periods = sorted({period for _, period in self.rows})
        self.facilities = [site for site in study.sites.texts("id") if site[0] in "CW"]
        self.demand = {
            t: sum(row["demand"] or 0 for row in self.rows.values() if row["period"] == t)
            for t in self.periods
        }
        self.flow, self.attacks = cache(self._flow), cache(self._attacks)

    def _flow(self, period, working):
        """The most that can be delivered, and its least cost."""
        graph = nx.DiGraph()
        for (site, t), row in self.rows.items():
            if t == period and site[0] == "D":
                graph.add_edge((site, "in"), "sink", capacity=row["demand"])
            elif t == period and site[0] == "S":
                graph.add_edge("source", (site, "out"), capacity=row["capacity"])
            elif t == period and site in working:
                limits = {"capacity": row["capacity"], "weight": row["handling_cost"]}
                graph.add_edge((site, "in"), (site, "out"), **limits)
        for link in self.links:
            if link["period"] == period:
                graph.add_edge((link["from"], "out"), (link["to"], "in"), weight=link["unit_cost"])
        flow = nx.max_flow_min_cost(graph, "source", "sink")
        return sum(flow["source"].values()), nx.cost_of_flow(graph, flow)

    def _attacks(self, period, opened):
        prices = {hit: self._sum("attack_cost", hit, period) for hit in subsets(opened)}
        return [
            (p, self.flow(period, opened - hit)[0]) for hit, p in prices.items() if p <= self.budget
        ]

    def _sum(self, column, sites, period):
        return sum(self.rows[site, period][column] for site in sites)

    def reliability(self, schedule):
        each = (self.attacks(t, frozenset(opened)) for t, opened in enumerate(schedule, 1))
        attacks = (zip(*attack, strict=True) for attack in itertools.product(*each))
        left = min(sum(flows) for prices, flows in attacks if sum(prices) <= self.budget)
        return left / sum(self.demand.values())

    def cost(self, schedule):
        total, before = 0, frozenset()
        for period, opened in enumerate(schedule, 1):
            delivered, cost = self.flow(period, opened)
            total += cost if delivered == self.demand[period] else math.inf
            total += self._sum("run_cost", opened, period)
            total += self._sum("open_cost", opened - before, period)
            before = opened
        return total

    def front(self, target):
        schedules = itertools.product(subsets(self.facilities), repeat=len(self.periods))
        priced = ((self.cost(schedule), schedule) for schedule in schedules)
        points = sorted((cost, -self.reliability(s)) for cost, s in priced if cost < math.inf)
        front = []
        for cost, negated in points:
            if -negated >= target and (not front or -negated > front[-1][1]):
                front.append((cost, -negated))
        return front
