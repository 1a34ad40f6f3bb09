"""Prints the size of the cut that igraph's default method finds: igraph_fas.py FILE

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


def main() -> None:
    with tempfile.NamedTemporaryFile() as pairs:
        pairs.write(numbered_pairs(sys.argv[1]))
        pairs.flush()
        graph = igraph.Graph.Read_Edgelist(pairs.name, directed=True)
    print(len(graph.feedback_arc_set()))


if __name__ == "__main__":
    main()
