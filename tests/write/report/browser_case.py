"""What the tests share that use a page as a reader does, in Chromium."""
import atexit
import contextlib
import functools

from chromium import Chromium
from report_case import ReportCase

DESKTOP, PHONE = 1100, 360
CLEAR, ENTER, ESCAPE = "\ue009a\ue000\ue003", "\ue007", "\ue00c"
END, RIGHT, DOWN = "\ue010", "\ue014", "\ue015"

# Scrolls through the table as a reader would, and returns the cells of the rows at these places.
READ_ROWS = """(([places]) => places.map((place) => {
  const scroller = document.querySelector(".scroll");
  const line = () => document.querySelector(`[aria-rowindex="${place + 2}"]`);
  if (!line()) {
    scroller.scrollTop = place * document.querySelector("[data-item]").offsetHeight;
    scroller.dispatchEvent(new Event("scroll"));
  }
  return [...line().cells].map((cell) => cell.textContent);
}))(arguments)"""


def centre(box):
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


@functools.cache
def shared_browser():
    cleanups = contextlib.ExitStack()
    atexit.register(cleanups.close)
    return Chromium(cleanups)


class BrowserCase(ReportCase):
    browser: Chromium

    @classmethod
    def setUpClass(cls):
        cls.browser = shared_browser()

    @contextlib.contextmanager
    def page(self, *arguments, width=DESKTOP, code=0):
        """Whatever is done on it, the console stays empty and nothing but the page is fetched."""
        path = self.folder / "page.html"
        self.answer = self.matlift(*arguments, "-o", path, code=code).stdout
        self.browser.open(path, width)
        self.browser.wait_until_ready()
        yield self.browser
        self.assertEqual(self.browser.console(), [])
        self.assertEqual(self.browser.requests(), [path.as_uri()])

    def rows(self, places=None):
        count = int(self.browser.evaluate("document.querySelector('table').ariaRowCount")) - 1
        return self.browser.evaluate(READ_ROWS, list(range(count) if places is None else places))

    def names(self):
        return [row[1] for row in self.rows()]

    def chosen(self):
        return self.browser.boxes(".chosen")[0]

    def card(self):
        """Its title, and its figures by theirs."""
        return (*self.browser.texts(".card h3"),
                dict(zip(self.browser.texts(".card dt"), self.browser.texts(".card dd"))))
