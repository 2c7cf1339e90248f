"""How soon page.html is drawn in headless Chromium: the median of three loads."""
import contextlib
import json
import statistics
import sys
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[3] / "tests/write/report"))
from chromium import Chromium  # noqa: E402

page = Path("page.html").resolve()
times = []
with contextlib.ExitStack() as cleanups:
    browser = Chromium(cleanups)
    for _ in range(3):
        browser.open(page)
        times.append(browser.wait_until_ready())
megabytes = page.stat().st_size / 1e6
print(json.dumps({"seconds": statistics.median(times), "note": f"{megabytes:.1f} MB"}))
