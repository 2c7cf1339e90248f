// Every public name of release 1.0's library, but for those of plugins.
#include <sstream>
#include <type_traits>

#include <boost/graph/adjacency_list.hpp>
#include <gtest/gtest.h>

#include <matlift/analysis/coverage.hpp>
#include <matlift/analysis/critical.hpp>
#include <matlift/analysis/curve.hpp>
#include <matlift/analysis/lightest_base.hpp>
#include <matlift/analysis/solve.hpp>
#include <matlift/analysis/strength.hpp>
#include <matlift/cographic/cographic_matroid.hpp>
#include <matlift/core/capabilities.hpp>
#include <matlift/core/elements.hpp>
#include <matlift/core/errors.hpp>
#include <matlift/core/goal.hpp>
#include <matlift/core/instance.hpp>
#include <matlift/core/matroid.hpp>
#include <matlift/core/numbers.hpp>
#include <matlift/core/observer.hpp>
#include <matlift/core/plan.hpp>
#include <matlift/core/result.hpp>
#include <matlift/core/solver.hpp>
#include <matlift/graphic/boost_graph.hpp>
#include <matlift/graphic/graphic_matroid.hpp>
#include <matlift/laminar/laminar_matroid.hpp>
#include <matlift/linear/linear_matroid.hpp>
#include <matlift/matlift.hpp>
#include <matlift/partition/partition_matroid.hpp>
#include <matlift/scheduling/scheduling_matroid.hpp>
#include <matlift/solvers/exact.hpp>
#include <matlift/solvers/lift.hpp>
#include <matlift/solvers/sweep.hpp>
#include <matlift/transversal/transversal_matroid.hpp>
#include <matlift/uniform/uniform_matroid.hpp>

using namespace matlift;

namespace {

using Numbers = std::vector<std::int64_t>;

std::vector<GraphicMatroid::Edge> triangle_edges() {
  return {{.source = GraphicMatroid::Node{0}, .target = 1}, {1, 2}, {0, 2}};
}

/// A unit of increase costs 2 up to an increase of 4, then 3 up to 7, and 5 from there on.
Instance triangle(Numbers costs = {2, 3, 7}, Numbers limits = {}) {
  return {std::make_shared<GraphicMatroid>(3, triangle_edges()),
          {1, 2, 5},
          std::move(costs),
          std::move(limits)};
}

Elements sorted(Elements elements) {
  std::ranges::sort(elements);
  return elements;
}

/// A user's matroid that overrides all that can be overridden, by asking a triangle.
class Wrapped final : public Matroid,
                      public GreedyCapability,
                      public CircuitsCapability,
                      public MinorCapability,
                      public ComponentsCapability,
                      public SweepCapability,
                      public ShoresCapability,
                      public CheapestCutCapability {
 public:
  std::size_t size() const override { return graph_.size(); }
  bool is_independent(ElementSpan set) const override { return graph_.is_independent(set); }
  Elements greedy(ElementSpan order) const override { return graph_.greedy(order); }
  std::vector<Circuit> circuits(ElementSpan independent, ElementSpan others) const override {
    return graph_.circuits(independent, others);
  }
  std::unique_ptr<Matroid> make_minor(ElementSpan kept, ElementSpan contracted) const override {
    return graph_.make_minor(kept, contracted);
  }
  std::vector<std::uint32_t> components() const override { return graph_.components(); }
  std::vector<Level> sweep(const Price& price, std::span<const Event> events,
                           Observer& observer) const override {
    return graph_.sweep(price, events, observer);
  }
  std::vector<ShorePair> shores() const override { return graph_.shores(); }
  Elements cheapest_cut(std::span<const std::int64_t> costs, Observer& observer) const override {
    return graph_.cheapest_cut(costs, observer);
  }

 private:
  GraphicMatroid graph_{3, triangle_edges(), 1};
};

struct Watcher final : Observer {
  void on_progress(const Progress& progress) override { stages.emplace_back(progress.stage); }
  void on_lift(const Lift& lift) override { lifts.push_back(lift); }
  bool stop_requested() override { return stop; }

  std::vector<std::string> stages;
  std::vector<Lift> lifts;
  bool stop = false;
};

/// Raises the first element by 1, whatever it is asked.
struct Timid final : Solver {
  Solution solve(const Instance&, const Goal&, Observer&) const override {
    return {.plan = {.lo = {1, 0, 0}},
            .bound = 2,
            .price = 2,
            .guarantee = {.kind = Guarantee::Kind::ratio, .ratio = {1, 2}},
            .stopped = true};
  }
};

TEST(Frozen, Numbers) {
  static_assert(sizeof(Wide) == 16 && !std::is_constructible_v<Rational, double>);
  static_assert(std::is_same_v<Element, std::uint32_t>);
  static_assert(std::is_same_v<Level, std::uint32_t>);
  static_assert(no_limit == INT64_MAX && never == UINT32_MAX);
  static_assert(largest_number >= 2'000'000'000'000'000'000 && largest_size >= 1'000'000'000);
  EXPECT_EQ(to_string(-(Wide{1} << 64)), "-18446744073709551616");

  Rational value(-14, 4);
  EXPECT_EQ(Rational::parse("-3.5"), value);
  EXPECT_FALSE(Rational::parse("many"));
  EXPECT_TRUE(value.numerator() == -7 && value.denominator() == 2 && !value.is_whole());
  EXPECT_TRUE(value.floor() == -4 && value.ceil() == -3 && value.to_wide() == -4);
  EXPECT_EQ(value.to_double(), -3.5);
  EXPECT_TRUE(value < Rational() && (value <=> -value) == std::strong_ordering::less);
  EXPECT_EQ(((value + 1) * 3 - 2) / 5, Rational(-19, 10));
  EXPECT_EQ(((((value += 1) *= 3) -= 2) /= 5).to_string(), "-19/10");
  std::ostringstream stream;
  stream << value;
  EXPECT_EQ(stream.str(), "-19/10");
  EXPECT_THROW(Rational(1, 0), std::domain_error);
}

TEST(Frozen, Errors) {
  EXPECT_EQ(InputError(4, "why").row(), 4U);
  EXPECT_FALSE(InputError("why").row());
  const auto message = [](const std::runtime_error& error) { return std::string(error.what()); };
  EXPECT_EQ(message(InputError("a")) + message(PluginError("b")) + message(MatroidError("c")) +
                message(SolverError("d")),
            "abcd");
  EXPECT_STRNE(static_cast<const std::exception&>(Stopped()).what(), "");
  EXPECT_THROW(triangle({2, -3, 7}), InputError);
  EXPECT_THROW(solve(triangle(), Goal::budget(1), Timid()), SolverError);
}

TEST(Frozen, InstancesAndPlans) {
  const Instance instance = triangle({2, 3, 7}, {4, no_limit, 0});
  EXPECT_EQ(instance.size(), 3U);
  EXPECT_EQ(&instance.matroid(), instance.shared_matroid().get());
  EXPECT_EQ(instance.weights()[2] + instance.costs()[1] + instance.limits()[0], 12);

  const Plan plan{.lo = Raises{4, 0, 0}, .hi = {4, 3, 0}, .share = {1, 2}};
  EXPECT_TRUE(plan.is_raised(1) && !plan.is_raised(2));
  EXPECT_EQ(plan.raise(1), Rational(3, 2));
  EXPECT_EQ(cost_of(instance, plan), Rational(25, 2));
  EXPECT_EQ(lightest_base(instance, plan).weight, Rational(17, 2));
  const Base base = lightest_base(instance);
  EXPECT_EQ(base.elements, (Elements{0, 1}));
}

TEST(Frozen, Goals) {
  const Goal goal{.kind = Goal::Kind::target, .amount = 8, .continuous = false};
  EXPECT_TRUE(goal.continuously().continuous && goal.continuously().amount == 8);
  EXPECT_TRUE(Goal::budget(1).kind == Goal::Kind::budget && Goal::most().kind == Goal::Kind::most);
  EXPECT_TRUE(Goal::increase(1).kind == Goal::Kind::increase && Goal::target(1).kind == goal.kind);
  EXPECT_EQ(solve(triangle(), goal, SweepSolver()).cost, 11);
  EXPECT_EQ(solve(triangle({2, 3, 7}, {4, 1, 0}), Goal::most(), SweepSolver()).increase, 5);
}

TEST(Frozen, Solvers) {
  const auto check = [](const Solver& solver) {
    const Result result = solve(triangle(), Goal::budget(11), solver);
    EXPECT_TRUE(result.status == Status::optimal && !result.stopped);
    EXPECT_TRUE(result.plan.lo == (Raises{4, 1, 0}));
    EXPECT_TRUE(result.initial == 3 && result.increase == 5 && result.final_weight() == 8);
    EXPECT_TRUE(result.cost == 11 && result.bound == Rational(5) && result.price == Rational(3));
    EXPECT_EQ(solve(triangle(), Goal::budget(12).continuously(), solver).increase, Rational(16, 3));
  };
  check(SweepSolver());
  check(SweepSolver(SweepSolver::Options{.improve = false}));
  check(LiftSolver());
  check(ExactSolver());
  check(ExactSolver(ExactSolver::Options{.epsilon = Rational(1, 10)}));
  Observer observer;
  const Solution solution = SweepSolver().solve(triangle(), Goal::budget(11), observer);
  EXPECT_TRUE(solution.guarantee.kind == Guarantee::Kind::half_less_one);
  EXPECT_TRUE(Guarantee().kind == Guarantee::Kind::none);
}

TEST(Frozen, Results) {
  const Result timid = solve(triangle(), Goal::budget(4), Timid());
  EXPECT_TRUE(timid.status == Status::feasible && timid.stopped);
  EXPECT_EQ(timid.guarantee.ratio, Rational(1, 2));
  EXPECT_EQ(to_string(timid.status), "feasible");

  const Result capped = solve(triangle({2, 3, 7}, {4, 1, 0}), Goal::increase(6), SweepSolver());
  EXPECT_TRUE(capped.status == Status::infeasible && capped.reachable == Rational(5));
  const Result endless = solve(triangle({0, 0, 7}), Goal::budget(1), SweepSolver());
  EXPECT_TRUE(endless.status == Status::unbounded && endless.free_elements == (Elements{0, 1}));
}

TEST(Frozen, Observers) {
  Watcher watcher;
  solve(triangle(), Goal::budget(11).continuously(), LiftSolver(), watcher);
  ASSERT_EQ(watcher.lifts.size(), 2U);
  const Lift& lift = watcher.lifts[0];
  EXPECT_TRUE(lift.set == Elements{0} && lift.coverage == 1 && lift.tolerance == Rational(4));
  EXPECT_TRUE(lift.inc_cost == 2 && lift.amount == 4 && lift.balance == 3);
  watcher.on_progress({.stage = "own", .count = 1, .low = 2, .high = 3});
  EXPECT_EQ(watcher.stages.back(), "own");

  watcher.stop = true;
  EXPECT_THROW(watcher.throw_if_stopped(), Stopped);
  EXPECT_TRUE(critical(triangle(), watcher).stopped);
  const Curve stopped = curve(triangle(), {}, watcher);
  EXPECT_TRUE(stopped.stopped && stopped.end == Curve::End::unknown);
}

TEST(Frozen, Coverage) {
  const Elements set{0, 1};
  EXPECT_EQ(coverage(triangle(), set), 2U);
  EXPECT_EQ(tolerance(triangle(), set), Rational(3));
  EXPECT_EQ(inc_cost(triangle(), set), Rational(5, 2));
  EXPECT_EQ(coverage(triangle(), set, {4, 3, 0}), 1U);
  EXPECT_FALSE(tolerance(triangle(), set, {4, 3, 0}));
  EXPECT_EQ(inc_cost(triangle(), set, {4, 3, 0}), Rational(5));
}

TEST(Frozen, Curves) {
  const Curve whole = curve(triangle());
  ASSERT_EQ(whole.points.size(), 3U);
  const Curve::Point& last = whole.points.back();
  EXPECT_TRUE(last.cost == 17 && last.increase == 7 && last.error == 0);
  EXPECT_TRUE(whole.end == Curve::End::ray && whole.final_price == Rational(5));
  EXPECT_TRUE(whole.is_complete() && whole.largest_error() == 0);
  EXPECT_TRUE(curve(triangle(), CurveOptions{.budget = 9, .points = 5}).end == Curve::End::budget);
  EXPECT_TRUE(curve(triangle({2, 3, 7}, {4, 1, 0})).end == Curve::End::flat);
  const Curve endless = curve(triangle({0, 0, 7}));
  EXPECT_TRUE(endless.end == Curve::End::unbounded && endless.free_elements == (Elements{0, 1}));

  const Critical ranked = critical(triangle());
  ASSERT_EQ(ranked.groups.size(), 2U);
  const Critical::Group& group = ranked.groups[1];
  EXPECT_TRUE(group.price == 3 && group.budget == 8 && group.elements == Elements{1});
  EXPECT_EQ(ranked.final_price, Rational(5));
}

TEST(Frozen, Strength) {
  Observer observer;
  const Strength found = strength(triangle(), observer).value();
  EXPECT_TRUE(found.value == 5 && found.elements == (Elements{0, 1}) && found.rank_lost == 1);
  EXPECT_FALSE(strength(Instance(make_uniform_matroid(1, 0), {1}, {1})));
}

TEST(Frozen, Capabilities) {
  static_assert(GreedyCapability::name == "greedy/1" && CircuitsCapability::name == "circuits/1");
  static_assert(MinorCapability::name == "minor/1" && ComponentsCapability::name == "components/1");
  static_assert(SweepCapability::name == "sweep/1" && ShoresCapability::name == "shores/1");
  static_assert(CheapestCutCapability::name == "cheapest-cut/1");
  const auto own = std::make_shared<Wrapped>();
  Observer observer;
  EXPECT_EQ(capability<SwapsCapability>(*own), nullptr);
  EXPECT_EQ(capability<GreedyCapability>(*own)->greedy(Elements{2, 0, 1}), (Elements{2, 0}));
  EXPECT_EQ(sorted(own->circuits(Elements{0, 1}, Elements{2})[0].value()), (Elements{0, 1}));
  EXPECT_FALSE(own->make_minor(Elements{0, 1}, Elements{2})->is_independent(Elements{0, 1}));
  EXPECT_EQ(own->components()[0], own->components()[2]);
  EXPECT_EQ(own->shores()[0].second, own->shores()[1].first);
  EXPECT_EQ(sorted(own->cheapest_cut(Numbers{2, 3, 7}, observer)), (Elements{0, 1}));

  const Price price{.p = 5, .q = 2};
  const std::vector<Event> events{{.element = 0, .level = 0, .cost = 2}, {1, 1, Event::unbounded}};
  EXPECT_TRUE(events[0].load(price) == 4 && events[1].load(price) == 6);
  EXPECT_EQ(own->sweep(price, events, observer), (std::vector<Level>{never, 1}));
  EXPECT_EQ(solve({own, {1, 2, 5}, {2, 3, 7}}, Goal::budget(11), SweepSolver()).increase, 5);
}

TEST(Frozen, Matroids) {
  const auto base = [](std::unique_ptr<Matroid> matroid) {
    return lightest_base({std::move(matroid), {1, 2, 3}, {1, 1, 1}}).elements;
  };
  const Elements outer{0, 2};
  EXPECT_EQ(base(make_cographic_matroid(3, triangle_edges())), Elements{0});
  EXPECT_EQ(base(make_uniform_matroid(3, 2)), (Elements{0, 1}));
  EXPECT_EQ(base(make_partition_matroid({1, 1}, {0, 0, 1})), outer);
  const LaminarGroup all{.capacity = 2, .parent = LaminarGroup::none};
  EXPECT_EQ(base(make_laminar_matroid({all, {1, 0}}, {1, 1, 0})), outer);
  EXPECT_EQ(base(make_transversal_matroid({{7}, {7}, {7, 9}})), outer);
  EXPECT_EQ(base(make_scheduling_matroid({UnitJob{.release = 1, .deadline = 1}, {1, 1}, {1, 2}})),
            outer);
  EXPECT_EQ(base(make_linear_matroid(2, {{1, 0}, {3, 2}, {0, 1}})), outer);
  EXPECT_EQ(base(make_linear_matroid({{1, 2}, {Rational(1, 2), 1}, {0, 1}})), outer);
}

TEST(Frozen, BoostGraphs) {
  using Graph =
      boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                            boost::property<boost::edge_weight_t, double>>;
  Graph graph;
  add_edge(0, 1, 1.0, graph);
  add_edge(1, 2, 2.0, graph);
  add_edge(0, 2, 5.0, graph);
  const auto weights = get(boost::edge_weight, graph);
  const GraphInstance<Graph::edge_descriptor> made = from_boost_graph(graph, weights, 2);
  EXPECT_EQ(source(made.edges[1], graph), 1U);
  EXPECT_EQ(solve(made.instance, Goal::increase(7), SweepSolver()).cost, 14);
  EXPECT_EQ(from_boost_graph(graph, weights, 2, weights).instance.limits()[2], 5);
  EXPECT_THROW(from_boost_graph(graph, weights, 0.5), InputError);
}

}  // namespace
