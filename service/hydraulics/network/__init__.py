"""Steady flow in a network: the graph, each kind of link, the solver, and what a designer asks of it."""
