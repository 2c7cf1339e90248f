"""A wrong keyword or value is named in Python's terms."""
import pytest

import matlift
from matlift import InputError


@pytest.mark.parametrize("keywords, message", [
    ({"weight": "wieght"}, "no column 'wieght' for `weight`.*'cost'.*did you mean 'weight'"),
    ({"cost": [1, 2]}, "`cost` has 2 values for 3 rows"),
    ({"limit": {("a", "z"): 0}}, r"`limit` names \('a', 'z'\)"),
    ({"step": 0}, "`step`: '0' is not a positive number"),
    ({"step": 1, "continuous": True}, "`continuous` has no step"),
    ({"increase": 1}, "exactly one of"),
    ({"budget": -1}, "budget=-1 is negative"),
    ({"budget": float("nan")}, "not a finite number"),
    ({"solver": "exakt"}, "did you mean 'exact'.*plugins="),
    ({"params": {"improv": False}}, "improv"),
    ({"delimiter": ";"}, "`delimiter` is for reading a file"),
])
def test_errors_name_keywords(roads, keywords, message):
    with pytest.raises(InputError, match=message):
        matlift.solve(roads, **{"budget": 1} | keywords)


def test_a_misspelt_keyword_is_a_type_error(roads):
    with pytest.raises(TypeError, match="did you mean 'limit'"):
        matlift.solve(roads, budget=1, limits=2)


@pytest.mark.parametrize("keyword", """weight cost limit step continuous matroid params plugins
    ends id label nodes combine round_weights merge_arcs names snap threads oracle_only decimal
    budget solver trace time_limit progress""".split())
def test_a_wrong_type_gets_our_message(roads, keyword):
    for value in (object(), [object()], b"x", {1: object()}):
        with pytest.raises(InputError) as caught:
            matlift.solve(roads, **{"budget": 1, keyword: value})
        assert "_core" not in str(caught.value)


def test_so_do_the_data_a_path_and_a_plan(roads):
    for wrong in (lambda: matlift.info(3), lambda: matlift.info(roads).save(3),
                  lambda: matlift.verify(roads, {}), lambda: matlift.kcut(roads, 2, solver=2)):
        with pytest.raises(TypeError, match="; give ") as caught:
            wrong()
        assert isinstance(caught.value, InputError)
    with pytest.raises(InputError, match="not text that can be written"):
        matlift.info([("\udce9", "b", 1)])
