"""Prints the weight of the cut that igraph finds: igraph_fas.py FILE [METHOD [weighted]]

METHOD is eades, igraph's default, or an exact one: ip_cg, which adds cycles as it needs them, or ip.
The METHOD vertices prints the size of its exact feedback vertex set instead.
Without the last word, every arc weighs 1.

FILE is a list of arcs, numbered unless they have weights, or a .d file, plain or gzipped.
Parsing is left to igraph's C reader where the format allows, so that the time is igraph's and
not Python's.
"""

import gzip
import math
import re
import sys
import tempfile

import igraph


def edge_list(path: str, weighted: bool) -> bytes:
    with (gzip.open if path.endswith(".gz") else open)(path, "rb") as file:
        text: bytes = file.read()
    if path.removesuffix(".gz").endswith(".d"):
        arc = rb"^a\s+(\d+\s+\d+\s+\d+)" if weighted else rb"^a\s+(\d+\s+\d+)"
        return b"\n".join(re.findall(arc, text, re.MULTILINE)) + b"\n"
    start = 0
    while text.startswith((b"#", b"%"), start):
        start = text.index(b"\n", start) + 1
    return text[start:]


def read_graph(path: str, weighted: bool = False) -> igraph.Graph:
    with tempfile.NamedTemporaryFile() as arcs:
        arcs.write(edge_list(path, weighted))
        arcs.flush()
        if weighted:
            return igraph.Graph.Read_Ncol(arcs.name, weights=True, directed=True)
        return igraph.Graph.Read_Edgelist(arcs.name, directed=True)


def main() -> None:
    method = sys.argv[2] if len(sys.argv) > 2 else "eades"
    weighted = sys.argv[3:] == ["weighted"]
    graph = read_graph(sys.argv[1], weighted)
    if method == "vertices":
        print(len(graph.feedback_vertex_set()))
        return
    weights = graph.es["weight"] if weighted else None
    cut = graph.feedback_arc_set(weights=weights, method=method)
    weight = math.fsum(weights[arc] for arc in cut) if weights else len(cut)
    print(f"{weight:.6f}".rstrip("0").rstrip("."))


if __name__ == "__main__":
    main()
