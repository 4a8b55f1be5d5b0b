"""Time igraph on netpad's everyday programs, and print a JSON object with a sample for each.

Usage: classic_peer.py FILE DIRECTED RUNS PROGRAM..., where FILE has lines "u v weight" and DIRECTED is yes or no.
Vertices are numbered from 1 with no gaps. Each time is the median of RUNS calls.
"""
import json
import math
import statistics
import sys
import time
from collections.abc import Callable

import igraph

Figures = dict[str, float]


def main(path: str, directed: str, runs: str, *programs: str) -> None:
    with open(path) as file:
        rows = [line.split() for line in file]
    graph = igraph.Graph([(int(row[0]) - 1, int(row[1]) - 1) for row in rows], directed=directed == "yes")
    weights = [float(row[2]) for row in rows]

    # The search is from a vertex of the largest component to the farthest, so that neither side can stop early.
    start = max(graph.connected_components(), key=len)[0]
    distances = graph.distances(start, weights=weights)[0]
    goal = distances.index(max(filter(math.isfinite, distances)))

    # Each job is one call of igraph's C core, and a function that sums its answer up off the clock.
    core = igraph.GraphBase
    jobs: dict[str, tuple[Callable[[], list], Callable[[list], Figures]]] = {
        "shortest-path": (
            lambda: core.get_shortest_paths(graph, start, goal, weights=weights, output="epath")[0],
            lambda edges: {"distance": sum(weights[e] for e in edges)}),
        "breadth-first-order": (
            lambda: core.bfs(graph, start)[0],
            lambda order: {"reached": len(order)}),
        "strongly-connected-components": (
            lambda: core.connected_components(graph, "strong"),
            lambda membership: {"components": max(membership) + 1}),
        "pagerank": (
            lambda: graph.pagerank(weights=weights),
            lambda ranks: {"highest": max(ranks)}),
        "betweenness": (
            lambda: core.betweenness(graph, weights=weights if min(weights) < max(weights) else None),
            lambda scores: {"highest": max(scores)}),
        "k-cores": (
            lambda: core.coreness(graph),
            lambda cores: {"innermost_vertices": cores.count(max(cores))}),
        "communities": (
            lambda: core.community_leiden(graph, edge_weights=weights, normalize_resolution=True, n_iterations=2),
            lambda membership: {"modularity": graph.modularity(membership, weights=weights)}),
    }
    samples = {}
    for program in programs:
        call, summarise = jobs[program]
        seconds = []
        for _ in range(int(runs)):
            began = time.perf_counter()
            answer = call()
            seconds.append(time.perf_counter() - began)
        result = summarise(answer) | {"from": start + 1, "to": goal + 1}
        samples[program] = {"compute_seconds": statistics.median(seconds), "result": result}
    print(json.dumps(samples))


main(*sys.argv[1:])
