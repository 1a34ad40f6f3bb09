"""Prints a lower bound on the cut, by a method unlike arcbreak's: hitting_bound.py FILE

It takes a shortest cycle through each arc of the unreduced graph and finds, by exhaustive search,
the fewest arcs that meet them all. No linear program and no floating point is involved. The search
ends soon only where those cycles overlap little, as in a circuit.
"""

import sys
from collections import defaultdict
from functools import cache

from igraph_fas import read_graph

Cycles = frozenset[frozenset[int]]


def shortest_cycles(path: str) -> Cycles:
    graph = read_graph(path)
    component = graph.connected_components("strong").membership
    return frozenset(
        frozenset([arc, *graph.get_shortest_paths(head, tail, output="epath")[0]])
        for arc, (tail, head) in enumerate(graph.get_edgelist())
        if component[tail] == component[head]
    )


def by_arc(cycles: Cycles) -> dict[int, set[frozenset[int]]]:
    through: dict[int, set[frozenset[int]]] = defaultdict(set)
    for cycle in cycles:
        for arc in cycle:
            through[arc].add(cycle)
    return through


def simplified(cycles: Cycles) -> Cycles:
    """Drops an arc if another meets all of its cycles, and a cycle if it holds another."""
    through = by_arc(cycles)
    needless: set[int] = set()
    for arc, own in through.items():
        if frozenset.intersection(*own) - needless != {arc}:
            needless.add(arc)
    shorter = frozenset(cycle - needless for cycle in cycles)
    through = by_arc(shorter)
    return frozenset(
        cycle
        for cycle in shorter
        if not any(other < cycle for arc in cycle for other in through[arc])
    )


def connected_part(cycles: Cycles) -> Cycles:
    through = by_arc(cycles)
    part: set[frozenset[int]] = set()
    waiting = [min(through)]
    while waiting:
        for cycle in through.pop(waiting.pop(), set()) - part:
            part.add(cycle)
            waiting.extend(cycle)
    return frozenset(part)


@cache
def fewest_arcs(cycles: Cycles) -> int:
    if len(cycles) <= 1:
        return len(cycles)
    if (simpler := simplified(cycles)) != cycles:
        return fewest_arcs(simpler)
    if (part := connected_part(cycles)) != cycles:
        return fewest_arcs(part) + fewest_arcs(cycles - part)
    through = by_arc(cycles)
    # The busiest arc next to the least busy one: this eats into the cycles from one side.
    edge = min(through, key=lambda arc: (len(through[arc]), arc))
    arc = max(frozenset.union(*through[edge]), key=lambda arc: (len(through[arc]), arc))
    cut = 1 + fewest_arcs(cycles - through[arc])
    return min(cut, fewest_arcs(frozenset(cycle - {arc} for cycle in cycles)))


if __name__ == "__main__":
    sys.setrecursionlimit(100_000)
    print(fewest_arcs(shortest_cycles(sys.argv[1])))
