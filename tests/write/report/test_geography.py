"""Coordinates and names from wherever users have them, and GeoJSON."""
import json

from report_case import HOSTILE_NAMES, ISLAND, NETWORK, QUESTIONS, ReportCase

PATH = [("a", "b", 3), ("b", "c", 4)]
PLACES = {"a": [9.5, 52.25], "b": [10.0, 53.0], "c": [11.5, 52.0]}
STRAIGHT = [[PLACES["a"], PLACES["b"]], [PLACES["b"], PLACES["c"]]]


class GeographyCase(ReportCase):
    def path(self):
        return self.table([row[:2] for row in PATH], "source,target")

    def features(self, *arguments):
        self.done = self.matlift("solve", *arguments, "--weight=1", "--budget", 1,
                                 "-o", "out.geojson")
        return json.loads(self.read("out.geojson"))["features"]

    def lines(self, *arguments):
        return [feature["geometry"] and feature["geometry"]["coordinates"]
                for feature in self.features(*arguments)]

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return name


class CoordinatesTest(GeographyCase):
    def test_wkt_in_any_dialect(self):
        for wkt, line in (("LINESTRING(1 2,3.5 -4e1)", [[1, 2], [3.5, -40]]),
                          ("SRID=4326;linestring z (1 2 9, 3 4 9)", [[1, 2], [3, 4]]),
                          ("MULTILINESTRING ((1 2, 3 4))", [[1, 2], [3, 4]]),
                          ("MultiLineString((1 2,3 4),(5 6,7 8))",
                           [[[1, 2], [3, 4]], [[5, 6], [7, 8]]])):
            self.assertEqual(self.lines(self.table([("a", "b", wkt)], "u,v,shape")), [line])

    def test_an_edge_without_a_shape_joins_its_ends_even_if_the_others_run_backwards(self):
        rows = [("a", "b", "LINESTRING(5 0,0 0)"), ("b", "c", "LINESTRING(5 5,5 0)"),
                ("c", "d", "LINESTRING(9 9,5 5)"), ("a", "d", ""), ("b", "d", "LINESTRING EMPTY")]
        self.assertEqual(self.lines(self.table(rows, "u,v,wkt"))[3:],
                         [[[0, 0], [9, 9]], [[5, 0], [9, 9]]])
        self.assertEqual(self.done.stderr, "")

    def test_a_bad_shape_is_left_out_with_its_line(self):
        for bad in ("LINESTRING(1 2,3)", "LINESTRING(1 2)", "LINESTRING(1 2,nan 4)", "POINT(1 2)",
                    "LINESTRING(1 2,3 4", "LINESTRING(1 2,3 1e999)"):
            rows = [("a", "b", "LINESTRING(0 0,1 1)"), ("b", "c", bad)]
            self.assertEqual(self.lines(self.table(rows, "u,v,wkt")), [[[0, 0], [1, 1]], None])
            self.assertIn(f"input.csv, line 3: '{bad}' in column 'wkt'", self.done.stderr)

    def test_columns_for_both_ends(self):
        rows = [(a, b, weight, *PLACES[a], *PLACES[b]) for a, b, weight in PATH]
        for names in ("from_lon,from_lat,to_lon,to_lat", "x1,y1,x2,y2"):
            self.assertEqual(self.lines(self.table(rows, "u,v,weight," + names)), STRAIGHT)

    def test_a_projected_network_keeps_to_its_projection(self):
        nodes = [{"id": name, "lon": lon, "lat": lat, "x": lon * 1e5, "y": lat * 1e5}
                 for name, (lon, lat) in PLACES.items()]
        links = [{"source": "a", "target": "b", "geometry": "LINESTRING(95e4 5225e3,1e6 53e5)"},
                 {"source": "b", "target": "c"}]
        graph = self.write("graph.json", json.dumps({"nodes": nodes, "links": links}))
        self.assertEqual(self.lines(graph)[1], [[1e6, 53e5], [115e4, 52e5]])


class NodesTest(GeographyCase):
    def test_takes_tables_and_geojson(self):
        points = [{"type": "Feature", "properties": {"code": name},
                   "geometry": {"type": "Point", "coordinates": at}} for name, at in PLACES.items()]
        for name, text in (
                ("n.csv", "id,Latitude,Longitude\nc,52,11.5\na,52.25,9.5\nb,53,10\n"),
                ("n.csv", "Nr;Knoten;lon;lat\n1;a;9,5;52,25\n2;b;10;53\n3;c;11,5;52\n"),
                ("n.csv", "name,geom\na,POINT (9.5 52.25)\nb,POINT (10 53)\nc,POINT (11.5 52)\n"),
                ("n.txt", "a 9.5 52.25\nb 10 53\nc 11.5 52\n"),
                ("n.geojson", json.dumps({"type": "FeatureCollection", "features": points}))):
            with self.subTest(text):
                self.assertEqual(self.lines(self.path(), "--nodes", self.write(name, text)),
                                 STRAIGHT)
                self.assertEqual(self.done.stderr, "")

    def test_a_count_of_the_rows_is_not_taken_for_the_id(self):
        nodes = self.write("n.csv", ",id,stop_name\n0,1,North\n1,0,South\n")
        done = self.matlift("solve", self.table([(0, 1)], "u,v"), "--nodes", nodes, "--budget", 1)
        self.assertIn("South - North", done.stdout)

    def test_unknown_repeated_and_missing_nodes_are_named(self):
        nodes = self.write("n.csv", "id,x,y\na,0,0\nzz,1,1\nb,2,2\na,3,3\n")
        self.assertEqual(self.lines(self.path(), "--nodes", nodes), [[[0, 0], [2, 2]], None])
        warnings = " ".join(self.done.stderr.split())
        self.assertIn("n.csv, line 3: the node 'zz' is not in the network", warnings)
        self.assertIn("n.csv, line 5: the node 'a' has an earlier row", warnings)
        self.assertIn("no row for 1 node of the network, such as 'c'", warnings)

    def test_a_file_of_no_use_is_refused(self):
        for text, message in (("id,x,y\na,0,0\nb,1,east\n", "line 3: 'east' in column 'y'"),
                              ("id,lon,lat\na,52,9\nb,35,139\n", "line 3: '139' in column 'lat'"),
                              ("id,x,y\na,0,0\nb,,1\n", "line 3: '' in column 'x'"),
                              ("id,x,y\np,0,0\nq,1,1\n", "none of the columns"),
                              ("id,size\na,1\nb,2\n", "neither coordinates nor names")):
            done = self.matlift("solve", self.path(), "--nodes", self.write("n.csv", text),
                                "--budget", 1, "-o", "out.html", code=2)
            self.assertIn(message, done.stderr)
            self.assertFalse((self.folder / "out.html").exists())

    def test_is_not_overwritten(self):
        nodes = self.write("n.csv", "id,name\na,A\n")
        self.matlift("solve", self.path(), "--nodes", nodes, "--budget", 1, "-o", nodes, code=2)
        self.assertEqual(self.read(nodes), "id,name\na,A\n")

    def test_changes_no_answer_and_is_not_needed_to_verify(self):
        nodes = self.write("n.csv", "id,name\nlone,L\nc,C\nb,B\na,A\n")
        for question in (("kcut", "-k", 2), ("solve", "--budget", 5, "--limit", 3)):
            plain, named = (json.loads(self.matlift(*question, self.path(), *more, "--json",
                                                    "-o", "plan.json").stdout)
                            for more in ((), ("--nodes", nodes)))
            for key in ("problem", "warnings"):
                named[key] = plain[key]
            self.assertEqual(named, plain)
        (self.folder / nodes).unlink()
        self.matlift("verify", "input.csv", "plan.json")


class LabelTest(GeographyCase):
    def test_names_edges_in_text_json_and_pictures(self):
        arguments = ("solve", self.table([("a", "b", "High St"), ("b", "c", "")], "u,v,street"),
                     "--limit", 1, "--budget", 2, "--label")
        text = self.matlift(*arguments, "street", "-o", "out.svg", "-o", "out.json").stdout
        self.assertRegex(text, r"High St \(a - b\) .*\n  b - c ")
        self.assertIn(">High St: +1<", self.read("out.svg"))
        self.assertEqual(json.loads(self.read("out.json"))["plan"][0]["label"], "High St")
        self.assertIn("no column 'road' for --label",
                      self.matlift(*arguments, "road", code=2).stderr)

    def test_a_column_called_name_or_label_is_used_unless_it_has_another_use(self):
        for header, cell, flags, name in (
                ("u,v,Name", "High St", (), "High St (a - b)"),
                ("u,v,label", "High St", (), "High St (a - b)"),
                ("u,v,name", "High St", ("--label", "none"), "a - b"),
                ("u,v,label", "7", (), "a - b"), ("name,v,x", "1", ("--ends", "name,v"), "a - b")):
            table = self.table([("a", "b", cell)], header)
            self.assertIn(f"\n  {name} ", self.matlift("strength", table, *flags).stdout)

    def test_a_list_of_streets_reads_as_one_name(self):
        for cell, label in (("""['Oak Rd', "King's Way"]""", "Oak Rd / King's Way"),
                            ("['open", "['open"), ("[1, 2]", "[1, 2]")):
            table = self.table([("a", "b", cell)], "u,v,name")
            self.assertIn(f"{label} (a - b)",
                          self.matlift("strength", table, "--label", "name").stdout)


class GeojsonTest(GeographyCase):
    def test_reads_back_as_the_same_problem_with_or_without_the_flags(self):
        for question in QUESTIONS:
            for flags in ((), ("--weight", 2, "--cost", "length")):
                first = json.loads(self.matlift(*question, *ISLAND, *flags, "--json",
                                                "-o", "out.geojson").stdout)
                for again in {flags, ()}:
                    with self.subTest((question, flags, again)):
                        second = json.loads(
                            self.matlift(*question, "out.geojson", *again, "--json").stdout)
                        second.update(problem=first["problem"], warnings=first["warnings"])
                        self.assertEqual(second, first)

    def test_has_the_columns_of_the_csv(self):
        for question in QUESTIONS:
            self.matlift(*question, *ISLAND, "-o", "out.geojson", "-o", "out.csv")
            rows = self.read_csv("out.csv")
            rows.sort(key=lambda row: int(row.get("element", 0)))
            features = json.loads(self.read("out.geojson"))["features"]
            self.assertEqual(len(features), len(rows))
            for row, feature in zip(rows, features):
                for name, cell in row.items():
                    value = feature["properties"][name]
                    self.assertEqual(value, cell if isinstance(value, str)
                                     else float(cell) if cell else None)

    def test_names_and_codes_stay_text(self):
        rows = [(1, name, 5, "007", 2.5, "x", "LINESTRING(0 0,1 1)") for name in HOSTILE_NAMES]
        table = self.table(rows, "from,to,street,code,lanes,Raise,wkt")
        for name, feature in zip(HOSTILE_NAMES, self.features(table, "--label", "street")):
            wanted = {"source": "1", "target": name, "street": "5", "code": "007", "lanes": 2.5,
                      "input_Raise": "x", "limit": None}
            self.assertEqual(feature["properties"] | wanted, feature["properties"])

    def test_is_refused_before_the_work_without_coordinates(self):
        done = self.matlift("strength", NETWORK, "-o", "out.geojson", code=2)
        self.assertEqual((done.stdout, list(self.folder.iterdir())), ("", []))
        self.assertIn("--nodes FILE", done.stderr)
