"""Just enough WebDriver to use a local page in headless Chromium."""
import http.client
import json
import os
import re
import shutil
import subprocess
import tempfile
import time
import unittest

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update",
         "--disable-dev-shm-usage"]
ELEMENT_KEY = "element-6066-11e4-a52e-4f735466cecf"
WAIT_UNTIL_READY = """const done = arguments[0];
new PerformanceObserver((marks) => done(marks.getEntries()[0].startTime / 1000))
  .observe({type: "mark", buffered: true});"""


def is_snap(path):
    """Ubuntu's commands are links to snap itself, or scripts that start something under /snap."""
    with open(path, "rb") as file:
        start = file.read(4096)
    return (os.path.basename(os.path.realpath(path)) == "snap"
            or start.startswith(b"#!") and b"/snap/" in start)


def find(program):
    """Skips the tests if the program cannot be used, except in CI."""
    path = shutil.which(program)
    if path is not None and not is_snap(path):
        return path
    cause = "is not on the PATH" if path is None else "is a snap, which cannot see the tests' files"
    if os.environ.get("CI"):
        raise RuntimeError(f"{program} {cause}")
    print(f"Skipped: some tests, because {program} {cause}.")
    raise unittest.SkipTest(cause)


class Chromium:
    def __init__(self, cleanups):
        """`cleanups` is an ExitStack, which ends the browser and its driver."""
        browser = find("chromium")
        profile = cleanups.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True))
        driver = cleanups.enter_context(subprocess.Popen(
            [find("chromedriver"), "--port=0"], stdout=subprocess.PIPE, text=True))
        cleanups.callback(driver.terminate)
        matches = (re.search(r"successfully on port (\d+)", line) for line in driver.stdout)
        self.port = int(next(filter(None, matches))[1])
        flags = FLAGS + [f"--user-data-dir={profile}"]
        if os.geteuid() == 0:
            flags.append("--no-sandbox")  # Chromium does not start as root otherwise.
        self.session = "/session"
        self.session += "/" + self.call("", {"capabilities": {"alwaysMatch": {
            "goog:chromeOptions": {"binary": browser, "args": flags},
            "timeouts": {"script": 120_000},
            "goog:loggingPrefs": {"browser": "ALL", "performance": "ALL"}}}})["sessionId"]
        cleanups.callback(self.call, "", method="DELETE")

    def call(self, path, body=None, method="POST"):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=180)
        try:
            connection.request(method, self.session + path, json.dumps(body or {}))
            response = connection.getresponse()
            value = json.load(response)["value"]
        finally:
            connection.close()
        if response.status != 200:
            raise RuntimeError(value["message"])
        return value

    def devtools(self, command, **parameters):
        return self.call("/goog/cdp/execute", {"cmd": command, "params": parameters})

    def open(self, path, width=1100):
        """A narrow page is opened as on a phone."""
        self.call("/url", {"url": "about:blank"})
        self.devtools("Emulation.setDeviceMetricsOverride", width=width, height=800,
                      deviceScaleFactor=1, mobile=width < 600)
        self.devtools("Emulation.setTouchEmulationEnabled", enabled=width < 600)
        self.clock = 0.0
        self.console()
        self.requests()
        self.call("/url", {"url": path.as_uri()})

    def wait_until_ready(self):
        """Returns the seconds from asking for the page to its being drawn."""
        return self.call("/execute/async", {"script": WAIT_UNTIL_READY, "args": []})

    def settle(self):
        """Waits until the map is drawn for its new view, and the page takes clicks."""
        self.wait_for("!document.querySelector('canvas')?.style.transform && "
                      "!document.body.style.pointerEvents")

    def wait_for(self, condition):
        self.call("/execute/async", {"args": [], "script": f"""(function check(done) {{
            requestAnimationFrame(() => setTimeout(() => ({condition}) ? done() : check(done)));
            }})(arguments[0])"""})

    def evaluate(self, expression, *arguments):
        return self.call("/execute/sync", {"script": f"return {expression}", "args": arguments})

    def texts(self, selector):
        """Of the elements that can be seen."""
        return self.evaluate("[...document.querySelectorAll(arguments[0])]"
                             ".filter(e => e.getClientRects().length).map(e => e.textContent)",
                             selector)

    def element(self, selector):
        return self.call("/element", {"using": "css selector", "value": selector})

    def click(self, selector):
        self.call(f"/element/{self.element(selector)[ELEMENT_KEY]}/click")

    def type(self, selector, keys):
        self.call(f"/element/{self.element(selector)[ELEMENT_KEY]}/value", {"text": keys})

    def boxes(self, selector):
        """The text and the place in the window of each element."""
        return self.evaluate("[...document.querySelectorAll(arguments[0])].map(e => "
                             "({text: e.textContent, ...e.getBoundingClientRect().toJSON()}))",
                             selector)

    def show(self, selector):
        """Scrolls to an element, and returns its box."""
        self.evaluate("arguments[0].scrollIntoView({block: 'center'})", self.element(selector))
        return self.boxes(selector)[0]

    def act(self, kind, *pointers):
        """Each "mouse" or "touch" pointer has a list of steps: an (x, y), "down" or "up"."""
        def step(what):
            if isinstance(what, str):
                return {"type": "pointer" + what.title(), "button": 0}
            return {"type": "pointerMove", "x": round(what[0]), "y": round(what[1]), "duration": 0}

        self.call("/actions", {"actions": [
            {"type": "pointer", "id": f"{kind}{number}", "parameters": {"pointerType": kind},
             "actions": list(map(step, steps))} for number, steps in enumerate(pointers)]})
        self.settle()

    def tap(self, kind, point, count=1):
        """Stamped a second after the last call, so that only `count` makes a double tap."""
        self.clock = max(self.clock + 1, time.time())
        place = {"x": point[0], "y": point[1]}
        if kind == "touch":
            for event, points in (("touchStart", [place]), ("touchEnd", [])) * count:
                self.devtools("Input.dispatchTouchEvent", type=event, touchPoints=points,
                              timestamp=self.clock)
        else:
            for event in ("mousePressed", "mouseReleased") * count:
                self.devtools("Input.dispatchMouseEvent", type=event, button="left", clickCount=1,
                              timestamp=self.clock, **place)

    def wheel(self, point, pixels, with_control=False):
        self.devtools("Input.dispatchMouseEvent", type="mouseWheel", x=round(point[0]),
                      y=round(point[1]), deltaX=0, deltaY=pixels, modifiers=2 * with_control)
        self.settle()

    def controls(self):
        """The role and the name of all that can be focused, as a screen reader gets them."""
        nodes = self.devtools("Accessibility.getFullAXTree")["nodes"]
        return [(node["role"]["value"], node["name"]["value"]) for node in nodes
                if any(each["name"] == "focusable" for each in node.get("properties", ()))]

    def console(self):
        """The messages since the last call."""
        return [entry["message"] for entry in self.call("/se/log", {"type": "browser"})]

    def requests(self):
        """The addresses asked for since the last call, but for those that hold their own data."""
        events = [json.loads(entry["message"])["message"]
                  for entry in self.call("/se/log", {"type": "performance"})]
        addresses = [event["params"]["request"]["url"] for event in events
                     if event["method"] == "Network.requestWillBeSent"]
        return [address for address in addresses if not address.startswith("data:")]
