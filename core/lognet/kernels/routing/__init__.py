"""Vehicle routing by ruin and recreate, for any number of tiers at once.

The method is string removal with greedy reinsertion under annealing (Christiaens and Vanden
Berghe, Transportation Science 54(2), 2020). A *tier* is one tier's routing problem: vehicles
leave its *depots* and serve its *customers*. Tier 0 is the lowest. A customer of a higher tier
stands
for a depot of the tier below, and demands whatever that depot sends out; so each step that moves
load between depots also re-routes the tiers above, and is judged on the cost of all of them.

Vehicle loads, depot capacities and route lengths may be exceeded at a penalty, which adapts.
"""
