"""Do one of netpad's jobs in igraph, and print the times and answer as netpad's --json would.

Usage: igraph_peer.py PROGRAM FILE, where PROGRAM may also be "read".
FILE is GML, GraphML or a numeric edge list, which may have weights in a third column.
"""
import json
import sys
import time
from collections.abc import Callable

import igraph


def read(path):
    if path.endswith(".gml"):
        return igraph.Graph.Read_GML(path)
    if path.endswith(".graphml"):
        return igraph.Graph.Read_GraphML(path)
    with open(path) as file:
        first = file.readline()
    if len(first.split()) == 2 and first[0].isdigit():
        return igraph.Graph.Read_Edgelist(path, directed=False)
    with open(path) as file:
        rows = [line.split() for line in file if line[0].isdigit()]
    rows = [row for row in rows if len(row) > 1]
    graph = igraph.Graph([(int(row[0]), int(row[1])) for row in rows])
    if len(rows[0]) > 2:
        graph.es["weight"] = [float(row[2]) for row in rows]
    return graph


# Each job calls igraph's C core directly, and returns a function that sums the answer up off the clock.
def components(graph, _):
    membership = igraph.GraphBase.connected_components(graph)
    return lambda: {"largest": max(igraph.Clustering(membership).sizes())}


def minimum_spanning_forest(graph, weights):
    edges = graph.spanning_tree(weights=weights, return_tree=False)
    return lambda: {"forest_edges": len(edges), "weight": sum(weights[e] for e in edges)}


def cut_edges(graph, _):
    edges = graph.bridges()
    return lambda: {"cut_edges": len(edges)}


def biconnected_components(graph, _):
    blocks, points = igraph.GraphBase.biconnected_components(graph, True)
    return lambda: {"blocks": len(blocks), "articulation_points": len(points)}


def minimum_cut(graph: igraph.Graph, _: None) -> Callable[[], dict[str, float]]:
    value = graph.mincut_value()
    return lambda: {"value": value}


JOBS = {
    "read": lambda graph, _: dict,
    "connected-components": components,
    "minimum-spanning-forest": minimum_spanning_forest,
    "cut-edges": cut_edges,
    "minimum-cut": minimum_cut,
    "biconnected-components": biconnected_components,
}


def main(program, path):
    start = time.perf_counter()
    graph = read(path)
    read_seconds = time.perf_counter() - start
    weights = None
    if program == "minimum-spanning-forest":
        weights = graph.es["weight"] if "weight" in graph.edge_attributes() else [1.0] * graph.ecount()
    start = time.perf_counter()
    summary = JOBS[program](graph, weights)
    compute_seconds = time.perf_counter() - start
    print(json.dumps({"read_seconds": read_seconds, "compute_seconds": compute_seconds,
                      "edges": graph.ecount(), "result": summary()}))


main(*sys.argv[1:])
