"""A page's map, its labels and its card."""
import itertools
import math
import re

from browser_case import DESKTOP, DOWN, END, ENTER, ESCAPE, PHONE, RIGHT, BrowserCase, centre
from report_case import ISLAND, NETWORK, NODES, QUESTIONS

POINTERS = {DESKTOP: "mouse", PHONE: "touch"}

# For the label with this number: whether the chosen mark is where the label lies or points, and
# whether that place and the card are in the window and uncovered.
CHECK_CHOICE = """(([number]) => {
  const label = document.querySelectorAll(".labels g")[number];
  const [text, leader] = ["text", "path"].map((tag) => label.querySelector(tag));
  const chosen = document.querySelector(".chosen");
  const { x, y, width, height } = text.getBBox();
  const mark = chosen.getBBox();
  const middle = new DOMPoint(mark.x + mark.width / 2, mark.y + mark.height / 2);
  const place = leader?.getPointAtLength(0) ?? new DOMPoint(x + width / 2, y + height / 2);
  const isEdge = label.classList.contains("edge");
  const isMarked = isEdge ? chosen.isPointInStroke(place)
    : leader ? Math.hypot(place.x - middle.x, place.y - middle.y) < 1
    : Math.abs(place.x - middle.x) < width / 2 + 16 && Math.abs(place.y - middle.y) < 16;
  const isSeen = (selector, { x, y }) =>
    Boolean(document.elementFromPoint(x, y)?.closest(selector));
  const card = document.querySelector(".card").getBoundingClientRect();
  const row = document.querySelector("[aria-selected=true]");
  return [isMarked,
          isSeen(".map", (isEdge ? place : middle).matrixTransform(chosen.getScreenCTM())),
          [card.top + 4, card.bottom - 4].every((y) => isSeen(".card", { x: card.left + 20, y })),
          isEdge ? row.cells[2].textContent : document.querySelector(".card h3").textContent];
})(arguments)"""

# For each label of an edge: whether it has a leader, and whether any line is painted under it.
CHECK_PLATES = """(() => {
  const canvas = document.querySelector("canvas");
  const context = new OffscreenCanvas(canvas.width, canvas.height)
    .getContext("2d", { willReadFrequently: true });
  context.drawImage(canvas, 0, 0);
  return [...document.querySelectorAll(".labels .edge")].map((label) => {
    const { x, y, width, height } = label.querySelector("rect").getBBox();
    const { data } = context.getImageData(x + 3, y + 3, width - 6, height - 6);
    return [Boolean(label.querySelector("path")), data.some(Boolean)];
  });
})()"""


class LabelTest(BrowserCase):
    def test_a_tap_on_any_label_picks_what_it_labels_and_shows_that_and_its_card(self):
        pages = [(*question, *ISLAND) for question in QUESTIONS]
        pages += [("solve", NETWORK, "--budget", 500), ("kcut", NETWORK, "-k", 3)]
        for arguments, (width, pointer) in itertools.product(pages, POINTERS.items()):
            with self.subTest((arguments, width)), self.page(*arguments, width=width) as browser:
                browser.show(".stage")
                self.assertTrue(browser.texts(".labels .edge") and browser.texts(".labels .node"))
                for number, label in enumerate(browser.boxes(".labels text")):
                    browser.tap(pointer, centre(label))
                    self.assertEqual(browser.evaluate(CHECK_CHOICE, number),
                                     [True, True, True, label["text"]])

    def test_a_lost_nodes_label_picks_its_row(self):
        for width, pointer in POINTERS.items():
            with self.subTest(width), self.page(*NODES, *ISLAND, width=width) as browser:
                browser.show(".stage")
                self.assertEqual(self.rows()[0], ["1", "Rosthorpe", "3", "-15"])
                self.assertIn("Rosthorpe", browser.texts(".labels .cut-off"))
                for label in browser.boxes(".labels text"):
                    browser.tap(pointer, centre(label))
                    self.assertEqual(browser.texts(".card h3"), [label["text"]])
                    self.assertEqual(browser.texts("[aria-selected=true] .name"), [label["text"]])

    def test_no_label_of_a_small_network_lies_on_another_edge(self):
        for width in (DESKTOP, PHONE):
            with self.page("solve", NETWORK, "--budget", 500, width=width) as browser:
                self.assertIn("label: “Raise”", browser.texts("#network li")[-1])
                plates = browser.evaluate(CHECK_PLATES)
                self.assertGreater(len(plates), 3)
                for has_leader, lies_on_a_line in plates:
                    self.assertNotEqual(has_leader, lies_on_a_line)

    def test_what_is_cut_off_is_labelled_first(self):
        with self.page("kcut", *ISLAND, "-k", 4, "-o", "cut.svg", width=PHONE) as browser:
            names = re.split(", | and ", re.findall(r"cuts off 3 nodes: (.*)\.", self.answer)[0])
            self.assertCountEqual(browser.texts(".labels text")[:3], names)
            self.assertCountEqual(browser.texts(".cut-off"), names)
            self.assertIn("node that is cut off", browser.texts("#network li"))
            for name in names:
                self.assertIn(f">{name}</text>", self.read("cut.svg"))

    def test_labels_start_with_the_largest_raise_and_stay_by_their_nodes(self):
        with self.page("solve", *ISLAND, "--budget", 3000) as browser:
            name, largest = self.rows([0])[0][1:3]
            self.assertEqual(browser.texts(".labels .edge")[0], largest)
            from_afar = set(browser.texts(".labels .node"))
            browser.click("td.name")
            browser.settle()
            for _ in range(2):
                browser.click("[data-zoom='2']")
                browser.settle()
                edge, labels = self.chosen(), browser.boxes(".labels .node text")
                for end in name.split(" - "):
                    box = next(label for label in labels if label["text"] == end)
                    self.assertLess(min(
                        math.hypot(max(box["left"] - x, x - box["right"], 0),
                                   max(box["top"] - y, y - box["bottom"], 0))
                        for x in (edge["left"], edge["right"])
                        for y in (edge["top"], edge["bottom"])), 12)
                self.assertTrue({label["text"] for label in labels} - from_afar)


class MapTest(BrowserCase):
    def test_choosing_a_row_brings_its_edge_into_view(self):
        with self.page("solve", *self.mapped_grid(60), "--budget", 50_000) as browser:
            for keys in (DOWN + ENTER, END + ENTER, None):
                browser.type("table", keys) if keys else browser.click("[aria-rowindex]:has(+ "
                                                                       "[aria-selected=true]) td")
                browser.settle()
                name, edge = browser.texts("[aria-selected=true] .name")[0], self.chosen()
                frame = browser.boxes(".map")[0]
                self.assertEqual(browser.texts(".card h3"), [name])
                self.assertTrue(0 <= frame["top"] < edge["top"] <= edge["bottom"] < frame["bottom"]
                                <= 800 and frame["left"] < edge["left"] < frame["right"])
                self.assertGreaterEqual(max(edge["width"], edge["height"]), 39)
                browser.type(".map", ESCAPE)
                browser.tap("mouse", centre(edge))
                self.assertEqual(browser.texts(".card h3"), [name])

    def test_a_tap_beside_an_edge_picks_it_and_its_row_on_a_phone(self):
        with self.page("solve", *self.mapped_grid(3), "--budget", "max", width=PHONE) as browser:
            browser.type("[type=search]", "T8")
            browser.type(".map", "0")
            x, y = centre(browser.show(".map"))
            browser.act("touch", [(x - 62, y + 24), "down", "up"])
            self.assertEqual(browser.texts(".card h3"), ["T3 - T4"])
            self.assertEqual(browser.texts("[aria-selected=true] .name"), ["T3 - T4"])
            self.assertEqual(browser.texts(".card dd")[:2], ["+20", "80"])
            x, y = centre(browser.show(".map"))
            browser.act("touch", [(x + 62, y + 62), "down", "up"])
            self.assertEqual(browser.texts(".card h3"), [])

    def test_every_gesture_zooms_at_the_pointer_and_the_keys_pan(self):
        for width, gesture in (
                (DESKTOP, lambda x, y: self.browser.wheel((x, y), -100, True)),
                (DESKTOP, lambda x, y: self.browser.tap("mouse", (x, y), count=2)),
                (PHONE, lambda x, y: self.browser.act("touch", *(
                    [(x + 20 * way, y), "down", (x + 40 * way, y), "up"] for way in (-1, 1))))):
            with self.page("solve", *self.mapped_grid(5), "--budget", 9, width=width) as browser:
                browser.type("[type=search]", "T11 - T12" + ENTER)
                browser.type(".map", "0")
                browser.settle()
                browser.show(".stage")
                before = self.chosen()
                gesture(*centre(before))
                browser.settle()
                after = self.chosen()
                self.assertAlmostEqual(after["width"] / before["width"], 2, delta=0.05)
                self.assertLess(math.dist(centre(before), centre(after)), 3)
                browser.type(".map", RIGHT)
                browser.settle()
                self.assertAlmostEqual(self.chosen()["x"], after["x"] - 80, delta=1)

    def test_zooming_keeps_the_chosen_edge_in_view(self):
        with self.page("solve", *ISLAND, "--budget", 3000) as browser:
            browser.show(".stage")
            frame = browser.boxes(".map")[0]
            browser.tap("mouse", centre(browser.boxes(".labels .edge text")[0]))
            corner = frame["right"] - 9, frame["bottom"] - 9
            for zoom in (lambda: browser.wheel(corner, -100, with_control=True),
                         lambda: browser.click("[data-zoom='2']"),
                         lambda: browser.type(".map", "+")):
                before = self.chosen()
                zoom()
                browser.settle()
                frame, edge = browser.boxes(".map, .chosen")
                self.assertAlmostEqual(edge["width"] / before["width"], 2, delta=0.1)
                x, y = centre(edge)
                self.assertTrue(frame["left"] < x < frame["right"])
                self.assertTrue(frame["top"] < y < frame["bottom"])

    def test_the_wheel_alone_scrolls_past_a_zoomed_map(self):
        with self.page("solve", *ISLAND, "--budget", 3000) as browser:
            browser.click("td.name")
            browser.settle()
            for pixels in (60, -60):
                frame, before = browser.show(".map"), self.chosen()
                browser.wheel(centre(frame), pixels)
                top = "document.querySelector('.map').getBoundingClientRect().y"
                browser.wait_for(f"Math.abs({top} - {frame['y'] - pixels}) < 1")
                self.assertAlmostEqual(self.chosen()["width"], before["width"], delta=0.01)

    def test_a_double_click_on_a_row_keeps_that_row_and_escape_closes_the_card(self):
        for width in (DESKTOP, PHONE):
            with self.page("solve", *ISLAND, "--budget", 3000, width=width) as browser:
                cell = browser.show("[data-item='1'] .name")
                browser.act("mouse", [centre(cell)] + ["down", "up"] * 2)
                self.assertEqual(self.card()[0], cell["text"])
                card, frame, row = browser.boxes(".card, .map, [aria-selected=true]")
                for box in (card, frame, *[row] * (width == DESKTOP)):
                    self.assertTrue(0 <= box["top"] < box["bottom"] <= 800)
                self.assertEqual(any("Esc" in keys for keys in browser.texts(".keys")),
                                 width == DESKTOP)
                browser.type("[type=checkbox]", ESCAPE)
                self.assertEqual(self.card(), ({},))

    def test_a_chosen_edge_shows_its_replacement(self):
        rows = [("a", "b", 1, 1), ("b", "c", 2, 9), ("a", "c", 7, 9), ("c", "d", 1, 2)]
        table = self.table(rows, "source,target,weight,cost")
        for question, code, name, replacement in (
                (("sensitivity",), 0, "a - b", "a - c"), (("sensitivity",), 0, "c - d", "nothing"),
                (("interdict", "--budget", 1), 0, "a - b", "a - c"),
                (("interdict", "--budget", 2), 1, "c - d", "nothing")):
            with self.page(*question, table, code=code) as browser:
                browser.click(f"td[title='{name}'].name")
                self.assertEqual(self.card()[1]["Replaced by"], replacement)
                mark = browser.evaluate("document.querySelector('.partner').getAttribute('d')")
                self.assertEqual(bool(mark), replacement != "nothing")
                if mark:
                    browser.settle()
                    browser.tap("mouse", centre(browser.boxes(".partner")[0]))
                    self.assertEqual(self.card()[0], replacement)

    def test_switches_views(self):
        with self.page("solve", *ISLAND, "--budget", 3000) as browser:
            picture = "document.querySelector('canvas').toDataURL()"
            spending = browser.evaluate(picture)
            browser.click(".views :nth-child(3)")
            self.assertEqual(browser.texts("#network li")[:2], ["in the tree before", "outside it"])
            self.assertNotEqual(browser.evaluate(picture), spending)
