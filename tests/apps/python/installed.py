"""Try a package that was installed from its wheel, with no other beside it. For .ci/wheel."""
import importlib.metadata
import importlib.util
import sys

import matlift

assert matlift.__file__.startswith(sys.prefix), matlift.__file__
assert matlift.__version__ == importlib.metadata.version("matlift")
assert not any(map(importlib.util.find_spec, ["networkx", "pandas", "numpy", "scipy"]))
edges = [(1, 2, 4, 1), (1, 3, 4, 2), (2, 3, 7, 5)]
assert matlift.solve(edges, budget=9).raises == {(1, 2): 3, (1, 3): 3}

files = importlib.metadata.files("matlift")
licensed = {file.parent.name for file in files if "licenses" in file.parts}
bundled = [file.name for file in files if file.parent.parts == ("matlift", "lib")]
compiled_in = ["boost", "cli11", "json", "pybind11"]
assert all(any(name in package for package in licensed) for name in compiled_in), licensed
assert bundled and len(licensed) >= len(bundled) + len(compiled_in), (bundled, licensed)
print(sys.prefix, "passed")
