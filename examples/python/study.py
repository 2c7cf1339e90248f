"""What does it buy to protect some roads? Run as: python study.py [CHART.png]"""
import sys
from pathlib import Path

import networkx
import pandas
from matplotlib.figure import Figure

import matlift

table = pandas.read_csv(Path(__file__).parent.parent / "network.csv")
roads = networkx.from_pandas_edgelist(table, edge_attr="weight")
# Three roads fail, and the detour around each is twice as long.
problem = matlift.Problem(roads, limit="100%")

plans = {budget: problem.protect(budget=budget, against=3) for budget in range(7)}
print("Protect:", ", ".join(" - ".join(road) for road in plans[3].protected))
damage = pandas.Series({budget: plan.increase for budget, plan in plans.items()}, dtype=float)
print(damage.rename_axis("roads protected").to_string(float_format="{:g}".format))

figure = Figure()
axes = figure.subplots()
axes.plot(damage.index.to_numpy(), damage.to_numpy(), marker="o")
axes.set(xlabel="roads protected", ylabel="what the worst three failures add")
figure.savefig(sys.argv[1] if len(sys.argv) > 1 else "protection.png")
