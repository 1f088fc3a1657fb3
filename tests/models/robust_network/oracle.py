"""The model written out again as plain programs for scipy, from a study's tables alone."""

import itertools
import math

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp


class Oracle:
    def __init__(self, study):
        columns = study.sites.columns
        rows = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
        self.sites, self.p = {row["id"]: row for row in rows}, study.parameters
        self.towns = [row["id"] for row in rows if row["role"] == "demand"]
        self.facilities = [row["id"] for row in rows if row["role"] != "demand"]
        ends = [row["id"] for row in rows if row["role"] != "supply"]
        self.lanes = [(a, b) for a in self.facilities for b in ends if a != b]

    def km(self, lane):
        return math.dist(*((self.sites[site]["x"], self.sites[site]["y"]) for site in lane))

    def unit_cost(self, lane):
        cost = self.p["transport_cost"] * self.km(lane)
        trunk = cost * self.p["trunk_factor"] + self.p["handling_cost"]
        return cost if lane[1] in self.towns else trunk

    def optimum(self, hours=math.inf):
        """The least cost within these hours, with every damage written out at once."""
        program, p = Program(), self.p
        is_open = {s: program.variable(self.sites[s]["open_cost"], 1) for s in self.facilities}
        built = {lane: program.variable(p.get("link_cost", 0), 1) for lane in self.lanes}
        normal = self._flow(program, is_open, built, (), short=False)
        for lane, flow in normal.items():
            program.cost[flow] = self.unit_cost(lane)
        worst = program.variable(p.get("damage_weight", 1))
        for hit in itertools.combinations(self.facilities, min(p["gamma"], len(is_open))):
            flows = self._flow(program, is_open, built, hit, short=True)
            program.row({v: self._price(key) for key, v in flows.items()} | {worst: -1}, high=0)
        time = {}
        for lane, flow in normal.items() if hours < math.inf else ():
            trucks = program.variable(0, 1000)
            program.row({flow: 1, trucks: -p["truck_capacity"]}, high=0)
            time[trucks] = self.km(lane) / p["speed"]
            time[flow] = self.sites[lane[1]]["handling_time"] or 0
        program.row(time, high=hours)
        return program.least()

    def worst(self, plan):
        """The dearest damaged operation, by a linear program for each damage."""
        costs = []
        for hit in itertools.combinations(plan.open, min(self.p["gamma"], len(plan.open))):
            program = Program()
            is_open = {s: program.variable(0, int(s in plan.open)) for s in self.facilities}
            built = {lane: program.variable(0, 1) for lane in plan.links}
            for key, flow in self._flow(program, is_open, built, hit, short=True).items():
                program.cost[flow] = self._price(key)
            costs.append(program.least(whole=False))
        return max(costs)

    def _price(self, key):
        return self.sites[key]["penalty"] if key in self.towns else self.unit_cost(key)

    def _flow(self, program, is_open, built, hit, short):
        flows = {lane: program.variable(0) for lane in built}
        for lane, flow in flows.items():
            end = self.sites[lane[1]]
            program.row({flow: 1, built[lane]: -(end["demand"] or end["capacity"])}, high=0)
        missing = {town: program.variable(0) for town in self.towns if short}
        for site, row in self.sites.items():
            out = {flow: 1 for lane, flow in flows.items() if lane[0] == site}
            into = {flow: -1 for lane, flow in flows.items() if lane[1] == site}
            if row["role"] == "demand":
                program.row(into | ({missing[site]: -1} if short else {}), *[-row["demand"]] * 2)
                continue
            left = row["capacity"] * (1 - max(self.p["damage_levels"]) * (site in hit))
            program.row(out | {is_open[site]: -left}, high=0)
            if row["role"] == "transit":
                program.row(out | into, 0, 0)
        return flows | missing


class Program:
    def __init__(self):
        self.cost, self._upper, self._rows = [], [], []

    def variable(self, cost, upper=math.inf):
        """It is whole if it has an upper bound."""
        self.cost.append(cost)
        self._upper.append(upper)
        return len(self.cost) - 1

    def row(self, factors, low=-math.inf, high=math.inf):
        self._rows.append((factors, low, high))

    def least(self, whole=True):
        matrix = np.zeros((len(self._rows), len(self.cost)))
        rows, low, high = zip(*self._rows, strict=True)
        for index, factors in enumerate(rows):
            matrix[index, list(factors)] = list(factors.values())
        answer = milp(
            self.cost,
            constraints=LinearConstraint(matrix, low, high),
            integrality=np.isfinite(self._upper) & whole,
            bounds=Bounds(0, self._upper),
            options={"mip_rel_gap": 1e-9},
        )
        return answer.fun if answer.success else math.inf
