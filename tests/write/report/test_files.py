"""The pages, pictures and GraphML, as files."""
import base64
import itertools
import json
import math
import re
import resource
import zlib
from xml.etree import ElementTree

from report_case import HOSTILE_NAMES, ISLAND, NETWORK, NODES, QUESTIONS, ReportCase

SVG = "{http://www.w3.org/2000/svg}"
GRAPHML = "{http://graphml.graphdrawing.org/xmlns}"
ALL_FORMATS = ("-o", "plan.html", "-o", "plan.svg", "-o", "plan.graphml")


class FileCase(ReportCase):
    def xml(self, name):
        return ElementTree.parse(self.folder / name).getroot()

    def drawn_edges(self):
        """The tip's lines and the path of each edge in plan.svg."""
        return [(path[0].text.split("\n"), path.get("d"))
                for path in self.xml("plan.svg").iter(SVG + "path") if len(path)]

    def words(self):
        """The body of plan.html, without its data and its script."""
        return re.findall("<main>(.*)</main>", self.read("plan.html"), re.DOTALL)[0]

    def places(self, pairs):
        """Where plan.svg has each node. An edge is drawn from the end that the file names first."""
        places = {}
        names = list(itertools.chain(*pairs))
        for lines, data in self.drawn_edges():
            ends = lines[0].split(" - ")
            numbers = [float(number) for number in re.findall(r"-?[\d.]+", data)]
            first, second = sorted(ends, key=names.index)
            places.update({first: numbers[:2], second: numbers[-2:]})
        return places

    def graphml_items(self, kind):
        root = self.xml("plan.graphml")
        names = {key.get("id"): key.get("attr.name") for key in root.iter(GRAPHML + "key")}
        return [item.attrib | {names[data.get("key")]: data.text for data in item}
                for item in root.iter(GRAPHML + kind)]

    def with_nodes(self, nodes, pairs):
        graph = {"nodes": nodes, "links": [{"source": a, "target": b} for a, b in pairs]}
        (self.folder / "graph.json").write_text(json.dumps(graph))
        return "graph.json"


class NamesTest(FileCase):
    def test_hostile_names_stay_text(self):
        self.matlift("solve", self.ring(HOSTILE_NAMES), "--budget", "max", *ALL_FORMATS)
        self.assertEqual([node["id"] for node in self.graphml_items("node")], HOSTILE_NAMES)
        picture = self.xml("plan.svg")
        self.assertLessEqual(set(HOSTILE_NAMES), {text.text for text in picture.iter(SVG + "text")})
        self.assertEqual({element.tag.removeprefix(SVG) for element in picture.iter()},
                         {"svg", "rect", "g", "path", "text", "title"})
        self.assertEqual(self.read("plan.html").count("<script"), 1)

    def test_hostile_names_stay_text_in_a_chart_and_a_headline(self):
        rows = [(name, 1, 0, "") for name in HOSTILE_NAMES]
        arguments = (self.table(rows, "id,weight,cost,limit"), "--matroid", "uniform",
                     "--param", "rank=2", "-o", "plan.svg", "-o", "plan.html")
        for command, code in ((("solve", "--budget", 1), 1), (("curve",), 1),
                              (("sensitivity",), 0)):
            self.matlift(*command, *arguments, code=code)
            self.assertIn(HOSTILE_NAMES[0], "".join(self.xml("plan.svg").itertext()))
            self.assertEqual(self.read("plan.html").count("<script"), 1)

    def test_characters_that_xml_forbids_are_replaced(self):
        names = ["a\x01", "a\x1b", "two\nlines\tand a tab", "b\uffff", "東京"]
        graph = self.with_nodes([{"id": name} for name in names], zip(names, names[1:]))
        self.matlift("solve", graph, "--budget", 3, *ALL_FORMATS)
        self.assertEqual([node["id"] for node in self.graphml_items("node")],
                         ["a␁", "a␛", names[2], "b\ufffd", "東京"])
        self.assertEqual(self.drawn_edges()[0][0][0], "a␁ - a␛")
        self.assertNotRegex(self.read("plan.html"), "[\x00-\x08\x0b-\x1f\uffff]")

    def test_a_page_does_not_name_the_inputs_folder(self):
        edges = self.table([("a", "b", 1)], "source,target,weight")
        nodes = self.table([("a", "A"), ("z", "Z")], "id,name", "nodes.csv")
        self.matlift("solve", self.folder / edges, "--nodes", self.folder / nodes, "--budget", 1,
                     "-o", "plan.html")
        self.assertIn('class="warning', self.read("plan.html"))
        self.assertNotIn(self.folder.name, self.read("plan.html"))


class GraphmlTest(FileCase):
    def test_has_the_plan_of_the_csv_and_reads_back(self):
        self.matlift("solve", NETWORK, "--budget", 500, "--continuous", "-o", "plan.csv",
                     "-o", "plan.graphml")
        truth = {"1": "true", "0": "false"}
        rows = [{key: truth[value] if key.startswith("in_base") else value
                 for key, value in row.items() if value} for row in self.read_csv("plan.csv")]
        self.assertEqual(self.graphml_items("edge"), rows)
        self.assertEqual(*(self.matlift("curve", name, "-o", "curve.csv") and self.read("curve.csv")
                           for name in (NETWORK, "plan.graphml")))

    def test_keeps_lone_nodes_and_types_coordinates(self):
        nodes = [{"id": "a", "x": 1.5, "zip": "007"}, {"id": "b"}, {"id": "lone", "x": -2}]
        self.matlift("solve", self.with_nodes(nodes, ["ab"]), "--budget", 1, "-o", "plan.graphml")
        self.assertEqual(self.graphml_items("node"), [
            {"id": "a", "x": "1.5", "zip": "007"}, {"id": "b"}, {"id": "lone", "x": "-2"}])
        types = {key["attr.name"]: key["attr.type"] for key in self.graphml_items("key")}
        self.assertEqual((types["x"], types["zip"], types["raise"]), ("double", "string", "double"))

    def test_gives_parallel_edges_with_one_key_their_own_ids(self):
        table = self.table([(1, 2, 0, 5), (2, 1, 0, 9)], "u,v,key,length")
        self.matlift("solve", table, "--budget", 3, "-o", "plan.graphml")
        self.assertEqual([edge["id"] for edge in self.graphml_items("edge")], ["0", "1"])

    def test_is_refused_without_a_network(self):
        done = self.matlift("solve", self.table([[1]], "weight"), "--matroid", "uniform", "--param",
                            "rank=1", "--budget", 1, "-o", "plan.graphml", code=2)
        self.assertIn("GraphML needs a network", done.stderr)
        self.assertFalse((self.folder / "plan.graphml").exists())


class DrawingTest(FileCase):
    def corner(self, x, y, places):
        """How far east b is of a, over how far north c is of a."""
        nodes = [{"id": name, x: at[0], y: at[1]} for name, at in zip("abc", places)]
        self.matlift("solve", self.with_nodes(nodes, ["ab", "ac"]), "--budget", 1, "-o", "plan.svg")
        at = self.places(["ab", "ac"])
        return (at["b"][0] - at["a"][0]) / (at["a"][1] - at["c"][1])

    def test_follows_the_files_coordinates(self):
        self.assertAlmostEqual(self.corner("x", "y", [(0, 0), (30, 0), (0, 10)]), 3, 1)
        degrees = [(10.5, 59.5), (11.5, 59.5), (10.5, 60.5)]
        self.assertAlmostEqual(self.corner("longitude", "latitude", degrees), 0.5, 1)
        self.assertAlmostEqual(self.corner("x", "y", degrees), 0.5, 1)
        date_line = [(179.5, -0.5), (-179.5, -0.5), (179.5, 0.5)]
        self.assertAlmostEqual(self.corner("lon", "lat", date_line), 1, 1)

    def test_a_layout_keeps_nodes_apart_and_edges_even(self):
        pairs = [(f"{part}{i}", f"{part}{(i + 1) % size}")
                 for part, size in (("a", 12), ("b", 5), ("c", 3)) for i in range(size)]
        pairs += [("hub", f"leaf{i}") for i in range(6)] + [("x", "y")]
        self.matlift("solve", self.table(pairs, "source,target"), "--budget", 4, "-o", "plan.svg")
        at = self.places(pairs)
        lengths = [math.dist(at[a], at[b]) for a, b in pairs]
        self.assertLess(max(lengths), 1.5 * min(lengths))
        closest = min(math.dist(a, b) for a, b in itertools.combinations(at.values(), 2))
        self.assertGreater(closest, 0.6 * min(lengths))

    def test_parallel_edges_and_loops_each_get_a_line(self):
        pairs = ["ab", "ab", "ba", "aa", "aa"]
        self.matlift("solve", self.table(pairs, "source,target"), "--budget", 4, "-o", "plan.svg")
        self.assertEqual(len({data for _, data in self.drawn_edges()}), len(pairs))

    def test_a_large_network_is_cut_to_where_the_money_goes_and_says_how_much_that_is(self):
        dense = [(u, v, (u * 7919 + v * 31) % 97, 1, 20) for u in range(100) for v in range(u)]
        for make, budget, least in ((lambda: self.grid(50), 3000, 0.5),
                                    (lambda: self.grid(50), 100_000, 0.5),
                                    (lambda: self.table(dense), 3000, 1)):
            self.matlift("solve", make(), "--budget", budget, "-o", "plan.csv", *ALL_FORMATS)
            spent = {"{source} - {target}".format(**row): int(row["raise"]) * int(row["cost"])
                     for row in self.read_csv("plan.csv")}
            names = [lines[0] for lines, _ in self.drawn_edges()]
            share = sum(spent[name] for name in names) / sum(spent.values())
            self.assertGreaterEqual(share, least)
            held = "all" if share == 1 else f"{int(share * 100)}%"
            self.assertIn(f"Shown are {len(names):,} of {len(spent):,} edges, chosen by the "
                          f"spending, of which they hold {held}.", self.read("plan.html"))

    def test_a_large_network_with_coordinates_is_drawn_whole(self):
        self.matlift("solve", *self.mapped_grid(50), "--budget", 3000, "-o", "plan.svg")
        paths = [path.get("d") for path in self.xml("plan.svg").iter(SVG + "path")]
        self.assertEqual(len(re.findall(r"M[\d. ]+ [\d.]+ [\d.]+ [\d.]+", "".join(paths))), 4900)

    def test_the_curves_axes_cover_its_line(self):
        for budget in (7, 130, 1234):
            self.matlift("curve", NETWORK, "--budget", budget, "-o", "c.svg", "-o", "c.csv")
            picture, last = self.xml("c.svg"), self.read_csv("c.csv")[-1]
            for anchor, key in (("middle", "cost"), ("end", "increase")):
                ticks = [float(text.text) for text in picture.iter(SVG + "text")
                         if text.get("text-anchor") == anchor and text.text[0].isdigit()]
                self.assertGreaterEqual(max(ticks), float(last[key]))

    def test_every_outcome_gets_a_page_and_a_picture(self):
        path = [("a", "b", 1, 1, 2), ("b", "c", 1, 2, 2)]
        huge = [("a", "b", -2 * 10**18, 2 * 10**18, ""), ("a", "b", 2 * 10**18, 1, "")]
        for rows, goal, code, headline, sections in (
                (path, ("--budget", 3), 0, "rises from 2 to 4", "network table curve"),
                (path, ("--budget", 3, "--continuous"), 0, "to 4.5", "network table curve"),
                (path, ("--budget", 0), 0, "stays at 2", "network table curve"),
                (path, ("--increase", 9), 1, "rise by 9, and the limits allow at most 4", "curve"),
                (path, ("--budget", 1, "--cost", 0, "--limit", "none"), 1, "unbounded",
                 "network table"),
                (path, ("--budget", "max", "--limit", "none"), 1, "unbounded",
                 "network table curve"),
                (path, ("--increase", 5, "--cost", 0, "--limit", "none"), 0, "cost of 0",
                 "network table"),
                (path, ("--budget", 9, "--time-limit", 0), 0, "tree", "network table"),
                ([("a", "a", 1, 1, "")], ("--budget", 3), 0, "stays at 0", "network table"),
                (huge, ("--budget", "1e30"), 0, "rises", "network table curve")):
            with self.subTest(goal):
                self.matlift("solve", self.table(rows), *goal, *ALL_FORMATS, code=code)
                page = self.read("plan.html")
                self.assertIn(headline, re.findall("<h1>(.*)</h1>", page)[0])
                self.assertEqual(re.findall(r'<section id="(\w+)"', page),
                                 sections.split() + ["input"])
                self.assertNotRegex(self.words() + self.read("plan.svg"), r"\b(nan|inf)\b")
                self.assertEqual(len(self.drawn_edges()),
                                 len(self.read_csv("input.csv")) * ("network" in sections))

    def test_a_page_of_more_nodes_than_edges_holds_just_those_edges(self):
        self.matlift(*NODES, self.table([("a", "b", 1, 1, 1), ("c", "d", 2, 1, 1)]), "-o", "p.html")
        packed, = re.findall('<template id="data">(.*)</template>', self.read("p.html"))
        data = json.loads(zlib.decompress(base64.b64decode(packed + "==")))
        self.assertEqual(sorted(data["nodeIds"][end] for end in data["ends"]), [*"abcd"])

    def test_the_same_input_gives_the_same_page(self):
        for name in ("first.html", "second.html"):
            self.matlift("solve", NETWORK, "--budget", 500, "-o", name)
        self.assertEqual(self.read("first.html"), self.read("second.html"))


class WordsTest(FileCase):
    def test_the_page_gives_none_of_the_texts_advice(self):
        bridge = self.table([("a", "b", 1, 5), ("b", "c", 2, 6)], "source,target,weight,costs")
        gap = self.table([("c", "d", 1, 3, 2), ("a", "b", 0, 1, 1), ("b", "c", 1, 3, 2),
                          ("a", "d", 1, 4, 1)], name="gap.csv")
        for arguments, code in ((("solve", bridge, "--budget", 9), 0),
                                (("solve", bridge, "--budget", "max"), 1),
                                (("solve", NETWORK, "--increase", 10**6), 1),
                                (("solve", gap, "--budget", 6, "--param", "improve=no"), 0),
                                (("curve", bridge, "--cost", 0), 1),
                                (("interdict", bridge, "--budget", 5), 1),
                                (("interdict", NETWORK, "--increase", 10**6), 1)):
            with self.subTest(arguments):
                self.assertIn(" --", self.matlift(*arguments, "-o", "plan.html", code=code).stdout)
                self.assertNotRegex(self.words(), r"\s--?[a-z]")

    def test_says_what_rose_and_why_edges_outside_the_tree_are_raised(self):
        self.matlift("solve", self.table([("a", "b", 1, 1, 9), ("a", "b", 2, 1, 9)]),
                     "--budget", 5, "-o", "plan.html")
        self.assertIn("lightest set of edges that connects", self.words())
        self.assertIn("also spends on 1 edge outside the tree", self.words())
        self.matlift("solve", NETWORK.with_name("scheduling.csv"), "--matroid", "scheduling",
                     "--budget", 0, "-o", "plan.html")
        self.assertIn("as many jobs as can all run on time", self.words())
        self.assertNotIn("also spends", self.words())

    def test_the_curve_marks_the_ceiling_of_an_infeasible_goal_and_its_cost(self):
        arguments = ("solve", *ISLAND, "--limit", "10%")
        best = json.loads(self.matlift(*arguments, "--budget", "max", "--json").stdout)
        self.matlift(*arguments, "--target", 10**4, "-o", "plan.html", code=1)
        self.assertIn(f"the ceiling: +{best['increase']} for {best['cost']:,.4g}<", self.words())

    def test_says_when_the_first_rows_all_stand_at_their_limit(self):
        path = self.table((i, i + 1, 1, 1 + i, 5) for i in range(6))
        for budget, remarks in ((16, []), (55, ["The first 4"]), ("max", ["These 6"])):
            self.matlift("solve", path, "--budget", budget, "-o", "plan.html")
            self.assertEqual(re.findall(r">([\w ]+) rows all stand at their limit", self.words()),
                             remarks)

    def test_says_when_an_answer_is_one_of_many(self):
        for cost, tied in ((lambda i: 1, True), (lambda i: 1 + i, False)):
            path = self.table((i, i + 1, i, cost(i), 3) for i in range(12))
            for question in (("solve", "--budget", 2), ("interdict", "--budget", 1),
                             ("kcut", "-k", 2), ("components", "--budget", 1)):
                text = self.matlift(*question, path, *ALL_FORMATS).stdout
                for words in (text, self.words(), self.read("plan.svg")):
                    self.assertEqual("one of many: at least 12 edges tie" in words, tied, question)

    def test_every_question_has_every_file(self):
        for question in QUESTIONS:
            self.matlift(*question, *ISLAND, *ALL_FORMATS)
            self.assertEqual(len(self.drawn_edges()), len(self.graphml_items("edge")))
            self.assertEqual(re.findall(r'<section id="(\w+)"', self.words())[:2],
                             ["network", "table"])

    def test_a_cuts_csv_has_the_cut_and_the_parts(self):
        rows = [("a", "b", 5, "x"), ("b", "c", 1, "y"), ("c", "d", 5, "z"), ("d", "e", 5, "")]
        self.matlift("kcut", self.table(rows, "u,v,cost,cut"), "-k", 2, "-o", "cut.csv")
        self.assertEqual(self.read("cut.csv").splitlines(), [
            "u,v,cost,input_cut,cut,source_part,target_part",
            "a,b,5,x,0,2,2", "b,c,1,y,1,2,1", "c,d,5,z,0,1,1", "d,e,5,,0,1,1"])


class FailedWriteTest(FileCase):
    COMMANDS = [(("solve", NETWORK, "--budget", 500), ("html", "svg", "graphml")),
                (("curve", NETWORK), ("html", "svg", "csv", "json")),
                (("critical", NETWORK), ("csv", "json"))]

    def test_a_write_that_runs_out_of_room_leaves_the_earlier_file(self):
        for command, extensions in self.COMMANDS:
            for extension in extensions:
                path = self.folder / f"out.{extension}"
                path.write_text("earlier")
                done = self.matlift(*command, "-o", path, code=2, preexec_fn=lambda: (
                    resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))))
                self.assertIn(f"cannot write {path}", done.stderr)
                self.assertEqual(path.read_text(), "earlier")
                self.assertEqual(list(self.folder.iterdir()), [path])
                path.unlink()

    def test_a_missing_folder_is_refused_before_the_work(self):
        for command, extensions in self.COMMANDS:
            done = self.matlift(*command, "-o", f"missing/out.{extensions[0]}", code=2)
            self.assertIn("cannot write missing/out.", done.stderr)
            self.assertEqual(done.stdout, "")
