"""Weninger and Fukasawa's program: mstisolver.py NODES INITIAL budget|increase AMOUNT < GRAPH.csv

MSTISOLVER is its path.
"""
import csv
import json
import os
import subprocess
import sys
import time
from pathlib import Path

nodes, initial, goal, amount = int(sys.argv[1]), int(sys.argv[2]), sys.argv[3], int(sys.argv[4])
edges = sorted(csv.DictReader(sys.stdin), key=lambda edge: int(edge["weight"]))
lines = [f"problem_type {'msti' if goal == 'budget' else 'mebsp'}",
         f"n_verts {nodes}", f"n_edges {len(edges)}",
         f"cap {amount}" if goal == "budget" else f"target_weight {initial + amount}",
         *("edge {source} {target} {weight} {cost}".format(**edge) for edge in edges)]
Path("graph.msti").write_text("\n".join(lines) + "\n")
start = time.perf_counter()
# When it has finished, it sends itself an interrupt, so its exit code says nothing.
done = subprocess.run([os.environ["MSTISOLVER"], "-f", "graph.msti", "-q"], capture_output=True)
value = int(done.stdout.split(b"sol_val ")[1].split()[0])
found = {"increase": value - initial} if goal == "budget" else {"cost": value}
print(json.dumps({"seconds": time.perf_counter() - start, **found}))
