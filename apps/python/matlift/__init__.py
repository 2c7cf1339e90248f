"""How heavy can a budget make a minimum spanning tree, and which links matter?

The examples in this package use a triangle of roads:

>>> import networkx, matlift
>>> roads = networkx.Graph()
>>> roads.add_edge("a", "b", weight=4, cost=1)
>>> roads.add_edge("a", "c", weight=4, cost=2)
>>> roads.add_edge("b", "c", weight=7, cost=5)
>>> matlift.solve(roads, budget=9).increase
Fraction(6, 1)
"""
from . import _questions
from ._core import version as __version__
from ._errors import InputError, InputWarning, PluginError
from ._matroid import Matroid
from ._problem import Problem
from ._questions import *  # noqa: F401, F403
from ._results import (Check, Critical, Curve, Cut, Info, Interdiction, NodeSensitivity, Plan,
                       Protection, Result, Sensitivity, Strength, Verdict)

__all__ = ["Problem", "Matroid", "InputError", "InputWarning", "PluginError", "__version__",
           "Plan", "Result", "Interdiction", "Cut", "Strength", "Curve", "Critical", "Sensitivity",
           "Protection", "NodeSensitivity", "Verdict", "Info", "Check"]
__all__ += _questions.__all__
