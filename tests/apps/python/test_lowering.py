"""Lowering, in the caller's own names."""
import pickle
from fractions import Fraction

import networkx
import pytest

import matlift


@pytest.fixture
def roads():
    """The edge from 1 to 3 is cheap, but must fall by 3 before it joins the tree."""
    return networkx.Graph([(1, 2, {"weight": 10, "cost": 4, "limit": 3}),
                           (2, 3, {"weight": 12, "cost": 5, "limit": 90}),
                           (1, 3, {"weight": 15, "cost": 1, "limit": 11})])


def test_a_plan_has_its_drops_and_its_tree(roads, tmp_path):
    result = matlift.lower(roads, budget=8.5, continuous=True)
    for same in result, pickle.loads(pickle.dumps(result)):
        assert (same.decrease, same.increase, same.final) == (5.5, -5.5, 16.5)
        assert (same.drops, same.base) == ({(1, 3): 8.5}, [(1, 2), (1, 3)])
        assert same.to_graph().edges[1, 3]["weight"] == 6.5
        assert same.to_frame()["drop"].sum() == 8.5
    result.save(tmp_path / "plan.csv")
    assert matlift.verify(roads, tmp_path / "plan.csv", decrease="25%").decrease == 5.5
    assert not matlift.verify(roads, result, decrease=6)


def test_all_or_nothing(roads):
    for *_, numbers in roads.edges(data=True):
        del numbers["limit"]
    result = matlift.Problem(roads, limit="50%").lower(decrease=9, all_or_nothing=True)
    for same in result, pickle.loads(pickle.dumps(result)):
        assert (same.cost, same.drops) == (5, {(1, 2): 5, (1, 3): Fraction(15, 2)})
    assert matlift.verify(roads, result).cost == 5
    with pytest.raises(matlift.InputError, match="leave out `continuous`"):
        matlift.lower(roads, budget=1, all_or_nothing=True, continuous=True)
    with pytest.raises(matlift.InputError, match="`budget`, `decrease` and `target`"):
        matlift.lower(roads)


def test_a_link_is_paid_for_once(roads):
    frame = matlift.lower(roads.to_directed(), budget=8).to_frame()
    assert (frame["drop"].sum(), frame["drop_cost"].sum()) == (16, 8)


def test_the_curve(roads):
    curve = matlift.curve(roads, lower=True, all_or_nothing=True)
    for same in curve, pickle.loads(pickle.dumps(curve)):
        assert [(it.cost, it.decrease) for it in same.points] == [(0, 0), (1, 8), (6, 18)]
        assert "fall by at most 18" in repr(same)
