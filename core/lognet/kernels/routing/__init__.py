"""Vehicle routing by ruin and recreate, for any number of tiers at once.

The method is string removal with greedy reinsertion under annealing (Christiaens and Vanden
Berghe, Transportation Science 54(2), 2020). Tiers are numbered from the top, starting at 0. On
each tier, vehicles leave the *depots* and serve the *customers*. A customer of a higher tier is a
depot of the tier below, and its demand is what that depot sends out. So each step that moves load
between depots also routes the tiers above again, and is evaluated on the cost of all tiers.

Vehicle loads, depot capacities, route lengths, time windows and shifts may be exceeded at a
penalty, which adapts. The numbers of vehicles and the types that a customer admits always hold.
"""
