"""What every result can do."""
from fractions import Fraction

import networkx
import pytest

import matlift
from matlift import InputError
from networks import tree_weight


def test_a_hit_adds_its_limit_unrounded(roads):
    result = matlift.interdict(roads, budget=1, limit="10%")
    assert result.raises == {("a", "b"): Fraction(2, 5)} and result.increase == Fraction(2, 5)
    assert matlift.verify(roads, result).increase == Fraction(2, 5)
    for keyword in ("step", "continuous"):
        with pytest.raises(InputError, match=f"`{keyword}` does not apply"):
            matlift.interdict(roads, budget=1, **{keyword: 1})


def test_saving_and_verifying(roads, tmp_path):
    path = tmp_path / "roads.csv"
    networkx.to_pandas_edgelist(roads).to_csv(path, index=False)
    result = matlift.solve(path, budget=5, limit="50%", continuous=True)
    for name in ("plan.json", "plan.csv", "plan.html", "plan.svg", "plan.graphml"):
        result.save(tmp_path / name)
    assert matlift.verify(path, tmp_path / "plan.json").increase == result.increase
    assert matlift.verify(roads, tmp_path / "plan.csv", budget=5)
    assert "limit" in matlift.verify(roads, result, limit=1).faults[0]
    with pytest.raises(InputError, match="is the input"):
        result.save(path)


def test_a_notebook_shows_names_as_text():
    result = matlift.solve([("<script>", "b", 1)], budget=1)
    assert "<svg" in result._repr_svg_()
    assert "<img" in result._repr_html_() and "<script>" not in result._repr_html_()
    assert matlift.info([(1, 2)])._repr_svg_() is None


def test_shares_scaled_columns_and_combined_rows(roads):
    assert matlift.solve(roads, increase="50%").increase == 4
    heaviest = matlift.solve(roads, weight="-weight", budget=0)
    assert heaviest.initial == tree_weight(heaviest.to_graph()) == -11
    summed = matlift.solve([(1, 2, 3), (2, 1, 4), (2, 3, 1)], combine="sum", cost=1, limit=1,
                           budget="max")
    assert tree_weight(summed.to_graph()) == summed.final == 10


def test_every_plan_has_one_shape_and_verifies(roads, tmp_path):
    for plan in (matlift.solve(roads, budget=9), matlift.interdict(roads, budget=1),
                 matlift.kcut(roads, 2), matlift.components(roads, 3), matlift.strength(roads)):
        assert isinstance(plan, matlift.Plan) and plan.raises and plan.final > plan.initial
        plan.save(tmp_path / "plan.json")
        for verdict in (matlift.verify(roads, plan), matlift.verify(roads, tmp_path / "plan.json")):
            assert verdict.valid and verdict.cost == plan.cost
