"""Time one call on data in memory: from_python.py frame|graph|networkx BUDGET < GRAPH.csv"""
import json
import sys
import time

import networkx
import pandas

import matlift

kind, budget = sys.argv[1], int(sys.argv[2])
data = pandas.read_csv(sys.stdin)
if kind != "frame":
    data = networkx.from_pandas_edgelist(data, edge_attr=True)
start = time.perf_counter()
if kind == "networkx":
    report = {"initial": networkx.minimum_spanning_tree(data).size("weight"),
              "note": "NetworkX's minimum spanning tree"}
elif kind == "frame":
    report = {"increase": float(matlift.solve(data, budget=budget).increase),
              "note": "`solve` of a DataFrame"}
else:
    report = {"increase": float((result := matlift.solve(data, budget=budget)).increase),
              "note": f"`solve` of a NetworkX graph, and its {len(result.raises):,} `raises`"}
print(json.dumps({"seconds": time.perf_counter() - start, **report}))
