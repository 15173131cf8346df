"""Whole loads: layers under height and weight limits, each resting on the one below. See docs/loads.md.

Things     pattern (one layer in its place), load (tiers, and the front), order (what a layer may take)
Geometry   support, seat (a pattern onto a layer), spread, fill (a greedy layer), arrange, interlock
A layer    job (the door to the paper and the engine), pool (known patterns), build (the best of them)
A load     repeat, compact, assemble (from wishes), plan, pricing, moves, walk
Proof      bounds, skeleton, knapsack
Searches   single (one layer), many (a stack)
"""
