"""A page as a whole: on a screen, on paper and without scripts."""
import base64
import itertools
import json
import re
import subprocess
from fractions import Fraction

from browser_case import CLEAR, DESKTOP, END, PHONE, BrowserCase
from chromium import find
from report_case import HOSTILE_NAMES, ISLAND, NETWORK, NODES, QUESTIONS


def longest_run(picture, colour):
    """The ends and the height of the level line that has most of a colour, in a PPM file."""
    _, size, _, pixels = picture.split(b"\n", 3)
    width = int(size.split()[0])
    near = b"".join(b"[\\x%02x-\\x%02x]" % (max(0, part - 6), part + 6) for part in colour)
    places = (divmod(match.start() // 3, width) for match in re.finditer(near, pixels))
    rows = [[*row] for _, row in itertools.groupby(places, lambda place: place[0])]
    row = max(rows, key=len)
    return row[0][1], row[-1][1], row[0][0]


class SafetyTest(BrowserCase):
    def test_the_browser_would_notice_an_error_a_request_and_a_nameless_control(self):
        path = self.folder / "faulty.html"
        path.write_text("<img src=missing.png><button></button><script>missing()</script>")
        self.browser.open(path)
        self.assertIn("missing is not defined", " ".join(self.browser.console()))
        self.assertIn((self.folder / "missing.png").as_uri(), self.browser.requests())
        self.assertIn(("button", ""), self.browser.controls())

    def test_hostile_names_are_plain_text(self):
        names = HOSTILE_NAMES + ["</template></noscript>"]
        with self.page("solve", self.ring(names, name="<b>&.csv"), "--budget", "max") as browser:
            edges = [f"{a} - {b}" for a, b in zip(names, names[1:])]
            self.assertEqual(self.names(), edges)
            self.assertLessEqual(set(names), set(browser.texts(".labels text")))
            self.assertEqual(browser.evaluate("document.title"), "<b>&.csv · matlift")
            browser.click("td.name")
            self.assertEqual(browser.texts(".card h3"), edges[:1])
            self.assertEqual(browser.evaluate("document.querySelectorAll('script, img, b').length"),
                             1)
            browser.type("[type=search]", "<img")
            self.assertEqual(self.names(), [names[1], *edges[:2]])

    def test_the_policy_stops_a_script_and_a_request_that_are_not_ours(self):
        self.matlift("solve", NETWORK, "--budget", 500, "-o", "page.html")
        path = self.folder / "page.html"
        path.write_text(self.read("page.html").replace(
            "<main>", "<main><img src=missing.png><script>window.ran = true</script>"), "utf-8")
        self.browser.open(path)
        self.assertIsNone(self.browser.evaluate("window.ran"))
        self.assertEqual(sum("Content Security Policy" in m for m in self.browser.console()), 2)


class PageTest(BrowserCase):
    def test_the_curve_reads_between_its_corners_as_solve_does(self):
        with self.page("curve", NETWORK, "--budget", 1000) as browser:
            browser.show(".plot")
            frame = browser.boxes(".wide [data-cost]")[0]
            for share in (0.123, 0.5, 0.987):
                browser.act("mouse", [(frame["x"] + share * frame["width"], frame["y"] + 50)])
                budget = float(browser.evaluate("document.querySelector('.plot').ariaValueNow"))
                self.assertAlmostEqual(budget, 1000 * share, delta=2)
                best = json.loads(self.matlift("solve", NETWORK, "--continuous", "--json",
                                               "--budget", budget).stdout)["exact"]["increase"]
                self.assertIn(f"buys about +{float(Fraction(best)):.4g} ",
                              browser.texts(".reading output")[0])
            browser.type(".plot", END)
            self.assertIn("A budget of 1,000 buys", browser.texts(".reading output")[0])

    def test_the_curve_takes_a_typed_budget_and_says_where_it_ends(self):
        path = self.table([("a", "b", 1, 2, 1000)])
        for reach, typed, reading in (
                ((), "1,500", "A budget of 1,500 buys about +750 "),
                ((), "9e3", "A budget of 9,000 buys about +1,000 "), ((), "1,5", "Type a number"),
                (("--budget", 100), "500", "traced only to 100. A budget of 100 buys about +50 ")):
            with self.page("curve", path, *reach) as browser:
                browser.type(".reading input", CLEAR + typed)
                self.assertIn(reading, browser.texts(".reading output")[0])

    def test_has_every_name_that_the_terminal_gives(self):
        names = {row["name"] for row in self.read_csv(ISLAND[-1])}
        jobs = (NETWORK.with_name("scheduling.csv"), "--matroid", "scheduling")
        names |= {row["id"] for row in self.read_csv(jobs[0])}
        name = "|".join(sorted(names, key=len, reverse=True))
        for arguments, code in (
                *(((*question, *ISLAND), 0) for question in (*QUESTIONS, NODES)),
                (("interdict", *ISLAND, "--limit", "none", "--budget", 9), 1),
                (("solve", *ISLAND, "--limit", "none", "--cost", 0, "--budget", 1), 1),
                (("curve", *ISLAND, "--limit", "none", "--cost", 0), 1),
                (("sensitivity", *jobs), 0), (("interdict", *jobs, "--budget", 5), 0)):
            with self.subTest(arguments), self.page(*arguments, code=code) as browser:
                given = re.findall(f"(?:{name})(?: - (?:{name}))?", " ".join(self.answer.split()))
                text = browser.evaluate("document.body.innerText")
                if browser.texts("#table"):
                    text += " ".join(itertools.chain(*self.rows()))
                self.assertTrue(given)
                self.assertEqual([each for each in given if each not in text], [])

    def test_every_question_fits_a_phone_and_names_its_controls(self):
        jobs = (self.table([(f"job {i}", i, 1) for i in range(6)], "id,weight,cost"),
                "--matroid", "uniform", "--param", "rank=3")
        for arguments in (*((*question, *ISLAND) for question in QUESTIONS), ("curve", NETWORK),
                          ("solve", "--budget", 9, *jobs), ("sensitivity", *jobs),
                          ("strength", *jobs)):
            with self.subTest(arguments), self.page(*arguments, width=PHONE) as browser:
                browser.click("[data-item] td")
                self.assertEqual(browser.evaluate("document.documentElement.scrollWidth"), PHONE)
                self.assertEqual(browser.texts("svg.wide"), [])
                controls = browser.controls()
                self.assertGreater(len(controls), 5)
                self.assertEqual([role for role, name in controls if not name.strip()], [])
                frame, table = browser.boxes(".live .scroll, .live table")
                is_cut_off = table["width"] > frame["width"] + 2
                self.assertEqual(browser.texts(".more"), ["More columns →"] * is_cut_off)

    def test_can_be_read_without_scripts(self):
        self.matlift("solve", *ISLAND, "--budget", 500, "-o", "page.html")
        self.browser.devtools("Emulation.setScriptExecutionDisabled", value=True)
        self.addCleanup(self.browser.devtools, "Emulation.setScriptExecutionDisabled", value=False)
        self.browser.open(self.folder / "page.html")
        self.assertEqual(len(self.browser.texts("#network .picture")), 1)
        self.assertGreater(len(self.browser.texts("td.name")), 10)
        self.assertEqual(self.browser.texts("button, input"), [])


class PrintTest(BrowserCase):
    def printed(self, *command):
        """What one of Poppler's programs makes of the page in PDF."""
        pdf = base64.b64decode(self.browser.devtools("Page.printToPDF")["data"])
        return subprocess.run([find(command[0]), *command[1:]], input=pdf, check=True,
                              capture_output=True).stdout

    def test_labels_stay_at_their_edges(self):
        """Each rung of a ladder has its own raise, and so its own colour."""
        rungs = {"+11": "f2b33d", "+22": "ee8420", "+33": "d4500f", "+44": "ac2218",
                 "+55": "640c24"}
        edges = self.table((f"west{i}", f"east{i}", 1, 1, 11 * i + 11) for i in range(5))
        nodes = self.table(((f"{side}{i}", x, 40 * i) for i in range(5)
                            for side, x in (("west", 0), ("east", 300))), "id,x,y", "nodes.csv")
        for width in (DESKTOP, PHONE):
            with self.page("solve", edges, "--nodes", nodes, "--budget", "max", width=width):
                words: dict = {}
                for *box, word in re.findall(
                        r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<',
                        self.printed("pdftotext", "-bbox", "-l", "1", "-", "-").decode()):
                    words.setdefault(word, [float(side) for side in box])
                picture = self.printed("pdftoppm", "-r", "72", "-l", "1", "-")
                for rung, (label, colour) in enumerate(rungs.items()):
                    left, right, y = longest_run(picture, bytes.fromhex(colour))
                    self.assertGreater(right - left, 60)
                    self.assertTrue(words[label][1] < y < words[label][3], label)
                    self.assertAlmostEqual(sum(words[label][::2]) / 2, (left + right) / 2, delta=4)
                    for name, x in ((f"west{rung}", left), (f"east{rung}", right)):
                        box = words[name]
                        self.assertTrue(box[0] - 15 < x < box[2] + 15, name)
                        self.assertTrue(box[1] - 15 < y < box[3] + 15, name)

    def test_has_every_column_and_every_row_or_the_count_of_those_left_out(self):
        for arguments in ((NETWORK, "--budget", 500), (*ISLAND, "--budget", 3000)):
            with self.page("solve", *arguments):
                rows = self.rows()
                text = " ".join(self.printed("pdftotext", "-layout", "-", "-").decode().split())
                self.assertEqual([row for row in rows[:100] if " ".join(row) not in text], [])
                self.assertEqual(re.findall(r"leaves out (\d+)", text),
                                 [str(len(rows) - 100)] * (len(rows) > 100))
