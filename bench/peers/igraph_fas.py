"""Prints the size of the cut that igraph finds: igraph_fas.py FILE [METHOD]

METHOD is eades, igraph's default, or ip, its exact method.

FILE is a list of numbered arcs, or a .d file, plain or gzipped. Parsing is left to igraph's C
reader where the format allows, so that the time is igraph's and not Python's.
"""

import gzip
import re
import sys
import tempfile

import igraph


def numbered_pairs(path: str) -> bytes:
    with (gzip.open if path.endswith(".gz") else open)(path, "rb") as file:
        text: bytes = file.read()
    if path.removesuffix(".gz").endswith(".d"):
        return b"\n".join(re.findall(rb"^a\s+(\d+\s+\d+)", text, re.MULTILINE))
    start = 0
    while text.startswith((b"#", b"%"), start):
        start = text.index(b"\n", start) + 1
    return text[start:]


def read_graph(path: str) -> igraph.Graph:
    with tempfile.NamedTemporaryFile() as pairs:
        pairs.write(numbered_pairs(path))
        pairs.flush()
        return igraph.Graph.Read_Edgelist(pairs.name, directed=True)


def main() -> None:
    method = sys.argv[2] if len(sys.argv) > 2 else "eades"
    print(len(read_graph(sys.argv[1]).feedback_arc_set(method=method)))


if __name__ == "__main__":
    main()
