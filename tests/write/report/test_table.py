"""A page's table and its search."""
from browser_case import CLEAR, ENTER, BrowserCase
from report_case import ISLAND


class TableTest(BrowserCase):
    def test_sorts_and_searches_20000_raises_as_the_csv_has_them(self):
        rows = [(f"n{i // 4}", f"leaf{i}", i * 7919 % 10007 / 4, 1 + i % 3, 1 + i * 31 % 20011)
                for i in range(20_000)]
        with self.page("solve", self.table(rows), "--budget", "max", "-o", "plan.csv") as browser:
            plan = {f"{row['source']} - {row['target']}": row for row in self.read_csv("plan.csv")}
            self.assertEqual(browser.texts("#table output"), ["20,000 rows"])
            self.assertLess(len(browser.texts("tbody tr")), 50)
            browser.click("[type=checkbox]")
            places = [*range(20), *range(9_990, 10_010), *range(19_980, 20_000)]
            for column, key in ((2, "raise"), (4, "weight"), (5, "new_weight")):
                for falling in (True, False):
                    browser.click(f"th:nth-child({column + 1}) button")
                    values = sorted((float(row[key]) for row in plan.values()), reverse=falling)
                    for place, cells in zip(places, self.rows(places)):
                        self.assertEqual(float(cells[column].replace(",", "")), values[place])
                        self.assertEqual(float(plan[cells[1]][key]), values[place])

            for query in ("n499", "leaf1999", "4999"):
                browser.type("[type=search]", CLEAR + query.upper())
                found = [name for name in plan if query in name]
                found.sort(key=lambda name: (query not in name.split(" - "),
                                             float(plan[name]["new_weight"]),
                                             -float(plan[name]["raise"])))
                self.assertEqual([name for name in self.names() if " - " in name], found)
            browser.type("[type=search]", CLEAR + "n499")
            self.assertEqual(browser.texts("#table output"),
                             ["1 node and 4 edges found, then 50 with a similar name"])

    def test_rounds_for_reading_and_sorts_names_as_people_do(self):
        rows = [("n2", "Zürich", 5, 1, 9.87654), ("n10", "hub", -7, 1, 190940961.5),
                ("m", "hub", 40, 1, 12345.678)]
        with self.page("solve", self.table(rows), "--budget", "max", "--continuous") as browser:
            self.assertEqual([row[2] for row in self.rows()],
                             ["+190.9 million", "+12,346", "+9.877"])
            browser.click("[type=checkbox]")
            self.assertEqual(self.rows()[0][2], "+190,940,961.5")
            browser.click("th.name button")
            self.assertEqual(self.names(), ["m - hub", "n2 - Zürich", "n10 - hub"])
            browser.type("[type=search]", "zurich")
            self.assertEqual(self.names(), ["Zürich", "n2 - Zürich"])

    def test_a_row_keeps_its_rank_in_any_order(self):
        with self.page("solve", *ISLAND, "--budget", 100) as browser:
            first = self.rows()
            self.assertEqual([int(row[0]) for row in first], list(range(1, len(first) + 1)))
            browser.click("th.name button")
            self.assertNotEqual(self.rows(), first)
            self.assertCountEqual(self.rows(), first)
            browser.click("th.rank button")
            self.assertEqual(self.rows(), first)

    def test_sorting_by_loss_leaves_the_edges_outside_the_tree_last(self):
        rows = [("a", "b", 1), ("b", "c", 2), ("a", "c", 7), ("a", "c", 90), ("c", "d", 1)]
        with self.page("sensitivity", self.table(rows, "source,target,weight")) as browser:
            self.assertEqual(browser.texts("h1"), ["The costliest loss that can be replaced is "
                                                   "a - b, which adds 6 to the tree."])
            for losses in (["bridge", "+6", "+5"], ["+5", "+6", "bridge"]):
                browser.click("th.rise button")
                self.assertEqual([row[2] for row in self.rows()], [*losses, "", ""])

    def test_finds_and_marks_the_nodes_and_edges_that_it_does_not_list(self):
        with self.page("solve", *self.mapped_grid(20), "--budget", 0) as browser:
            self.assertEqual(self.names(), [])
            browser.type("[type=search]", "t399")
            self.assertEqual(self.names(), ["T399", "T379 - T399", "T398 - T399"])
            self.assertEqual(browser.texts("#table output"), ["1 node and 2 edges found"])
            frame, mark = browser.boxes(".map, .found")
            self.assertTrue(frame["left"] < mark["left"] < mark["right"] < frame["right"])
            self.assertIn("T399", browser.texts(".labels .node"))
            browser.type("[type=search]", ENTER)
            self.assertEqual(self.card(), ("T399", {}))
            browser.type("[type=search]", CLEAR + "T0 - T1" + ENTER)
            self.assertEqual(self.card()[0], "T0 - T1")
            browser.type("[type=search]", CLEAR + "nowhere")
            self.assertEqual(browser.texts("#table output"), ["Nothing found"])
            self.assertEqual(browser.boxes(".found")[0]["width"], 0)

    def test_finds_what_is_too_far_out_to_be_drawn(self):
        rows = [(f"n{i}", f"n{i + 1}", 1, 1 + i, 1) for i in range(4100)]
        with self.page("solve", self.table(rows), "--budget", 1) as browser:
            browser.type("[type=search]", "n4100" + ENTER)
            self.assertEqual(self.names(), ["n4100", "n4099 - n4100"])
            self.assertIn("not in the part that is drawn", browser.texts(".card .note")[0])
