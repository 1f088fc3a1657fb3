"""Vehicle routing by ruin and recreate, for any number of tiers at once.

The method is string removal with greedy reinsertion under annealing (Christiaens and Vanden
Berghe, Transportation Science 54(2), 2020). A *layer* is one tier's routing problem: vehicles
leave its *bases* and serve its *clients*. Layer 0 is the lowest. A client of a higher layer stands
for a base of the layer below, and demands whatever that base sends out; so each step that moves
load between bases also re-routes the layers above, and is judged on the cost of all of them.

Vehicle loads, base capacities and route lengths may be exceeded at a penalty, which adapts.
"""
