#include "plugin/adapters.hpp"

#include <matlift/analysis/solve.hpp>
#include <matlift/solvers/lift.hpp>
#include <matlift/solvers/sweep.hpp>

#include "fixtures.hpp"
#include "matroid/operations.hpp"
#include "plugin/values.hpp"
#include "support/seeded.hpp"
#include "support/stop_after.hpp"

namespace matlift::test {
namespace {

using testing::EndsWith;
using testing::HasSubstr;
using testing::StartsWith;

Instance unit_instance(std::shared_ptr<const Matroid> matroid) {
  const std::vector<std::int64_t> ones(matroid->size(), 1);
  return {std::move(matroid), ones, ones};
}

void call_everything(const Matroid& matroid) {
  Observer observer;
  const Elements all = all_elements(matroid);
  matroid.is_independent(all);
  greedy(matroid, all);
  circuits(matroid, Elements{0, 1}, Elements{2, 3});
  make_minor(matroid, Elements{0, 1}, Elements{2});
  components(matroid);
  sweep(matroid, {1, 1}, std::vector<Event>{{0, 0, 1}, {1, 1, 1}}, observer);
  capability<ShoresCapability>(matroid)->shores();
  capability<CheapestCutCapability>(matroid)->cheapest_cut(std::vector<std::int64_t>(7, 1),
                                                           observer);
}

/// A solver plugin that calls all of a matroid plugin, whose independence test runs `action`.
void solve_where_matroid(const std::function<void()>& action) {
  const auto solver = across(solver_of([](const Instance& instance, const Goal&, Observer&) {
    call_everything(instance.matroid());
    return Solution{};
  }));
  const Tampering tampering{.independent = [&](ElementSpan, bool&) { action(); }};
  Observer observer;
  solver->solve(unit_instance(across(tampered(kite(), tampering))), Goal::budget(1), observer);
}

Solution solve_with(SolveFunction function, Observer& observer) {
  return across(solver_of(std::move(function)))
      ->solve(unit_instance(kite()), Goal::budget(1), observer);
}

std::string failure_of(SolveFunction function) {
  Recorder observer;
  return message_of<PluginError>([&] { solve_with(std::move(function), observer); });
}

TEST(Boundary, SolversGiveTheSameAnswersThroughIt) {
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const auto graph = random_graph(random, 5, random.below(10));
    const Tampering tampering{.only_oracle = seed % 5 == 0};
    Random same = random;
    const Instance direct = random_instance(random, tampered(graph, tampering));
    const Instance crossed = random_instance(same, across(tampered(graph, tampering)));
    const Goal goal{seed % 2 == 0 ? Goal::Kind::budget : Goal::Kind::increase,
                    Rational(random.between(0, 30), 2), seed % 3 == 0};
    const auto make = [&]() -> std::unique_ptr<Solver> {
      if (seed % 4 < 2) return std::make_unique<LiftSolver>();
      return std::make_unique<SweepSolver>();
    };
    Recorder near;
    Recorder far;
    const Result expected = solve(direct, goal, *make(), near);
    const Result found = solve(crossed, goal, *across(make()), far);
    const auto facts = [](const Result& result) {
      return std::tie(result.status, result.plan.lo, result.plan.hi, result.plan.share,
                      result.bound, result.price, result.guarantee.kind, result.guarantee.ratio);
    };
    ASSERT_TRUE(facts(found) == facts(expected));
    ASSERT_EQ(far.stages, near.stages);
    ASSERT_TRUE(std::ranges::equal(far.lifts, near.lifts, {}, &Lift::set, &Lift::set));
  }
}

TEST(Boundary, CarriesQuotasAndAPlanWhoseHalvesCross) {
  struct Echo final : QuotaSolver {
    Solution solve(const Instance& /*instance*/, const Quotas& quotas, const Goal& goal,
                   Observer& /*observer*/) const override {
      Solution solution{.plan = {.lo = {}, .share = {1, 3}}, .bound = goal.amount};
      for (const std::uint32_t group : quotas.groups) {
        solution.plan.lo.push_back(group);
        solution.plan.hi.push_back(quotas.most.at(group));
      }
      return solution;
    }
  };
  const auto solver = plugin::import_solver<QuotaSolver>(
      plugin::export_solver(std::unique_ptr<QuotaSolver>(new Echo)), {"solver", "echo"});
  const std::vector<std::int64_t> ones(7, 1);
  Observer observer;
  const Solution found = solver->solve(
      Instance(kite(), ones, ones), {{0, 1, 2, 2, 1, 0, 2}, {5, 1, 0}}, Goal::budget(4), observer);
  EXPECT_TRUE(found.plan.lo == (Raises{0, 1, 2, 2, 1, 0, 2}));
  EXPECT_TRUE(found.plan.hi == (Raises{5, 1, 0, 0, 1, 5, 0}));
  EXPECT_EQ(found.bound, 4);
}

TEST(Boundary, OffersOnlyWhatTheMatroidOffers) {
  EXPECT_TRUE(capability<SweepCapability>(*across(tampered(kite()))));
  EXPECT_FALSE(capability<SweepCapability>(*across(tampered(kite(), {.only_oracle = true}))));
  const auto graph = kite();
  const matlift_matroid lent = plugin::lend_matroid(*graph);
  EXPECT_NE(lent.capability(lent.self, "sweep/1"), nullptr);
  EXPECT_EQ(lent.capability(lent.self, "sweep/2"), nullptr);
}

TEST(Boundary, DestroysAMatroidEvenIfItIsRefused) {
  const auto graph = kite();
  EXPECT_THROW(plugin::import_matroid(plugin::export_matroid(tampered(graph)), {"matroid", "x"}, 3),
               PluginError);
  EXPECT_EQ(graph.use_count(), 1);
}

TEST(Boundary, RefusesAnswersOfTheWrongShape) {
  const auto grow = [](auto& list) { list.emplace_back(); };
  const std::vector<std::pair<Tampering, std::string>> cases = {
      {{.greedy = [](Elements& set) { set.push_back(99); }}, "greedy"},
      {{.greedy = [](Elements& set) { std::ranges::reverse(set); }}, "greedy"},
      {{.greedy = [](Elements& set) { set.resize(50); }}, "greedy"},
      {{.circuits = grow}, "circuits"},
      {{.circuits = [](auto& circuits) { circuits[0] = Elements{99}; }}, "circuits"},
      {{.circuits = [](auto& circuits) { circuits[0] = Elements{5}; }}, "circuits"},
      {{.circuits =
            [](auto& circuits) {
              circuits[0] = Elements{0, 0};
            }},
       "circuits"},
      {{.minor = [](Elements& kept, Elements&) { kept.pop_back(); }}, "1 elements instead of 2"},
      {{.components = grow}, "components"},
      {{.components = [](auto& labels) { labels[0] = 7; }}, "components"},
      {{.sweep = grow}, "sweep"},
      {{.sweep = [](auto& levels) { levels[0] = 2; }}, "sweep"},
      {{.sweep = [](auto& levels) { levels[1] = 0; }}, "sweep"},
      {{.shores = grow}, "shores"},
      {{.shores = [](auto& pairs) { pairs[0].second = 14; }}, "shores"},
      {{.cut = [](Elements& cut) { cut = {7}; }}, "cheapest_cut"},
      {{.cut =
            [](Elements& cut) {
              cut = {1, 1};
            }},
       "cheapest_cut"}};
  EXPECT_NO_THROW(call_everything(*across(tampered(kite()))));
  for (const auto& [tampering, word] : cases) {
    const auto matroid = across(tampered(kite(), tampering));
    const std::string message = message_of<PluginError>([&] { call_everything(*matroid); });
    EXPECT_THAT(message, StartsWith("matroid plugin 'sample' failed: "));
    EXPECT_THAT(message, HasSubstr(word));
  }
}

TEST(Boundary, ExceptionsKeepTheirKindThroughBothPlugins) {
  EXPECT_EQ(row_of([] { solve_where_matroid([] { throw InputError(3, "bad"); }); }), 3);
  EXPECT_EQ(row_of([] { solve_where_matroid([] { throw InputError(7, "no such row"); }); }),
            std::nullopt);
  EXPECT_THROW(solve_where_matroid([] { throw std::bad_alloc(); }), std::bad_alloc);
  EXPECT_EQ(
      message_of<MatroidError>([] { solve_where_matroid([] { throw MatroidError("odd"); }); }),
      "odd");
}

TEST(Boundary, AMatroidsFailureInsideASolverNamesTheMatroid) {
  const auto failure = [](const std::function<void()>& action) {
    return message_of<PluginError>([&] { solve_where_matroid(action); });
  };
  EXPECT_EQ(failure([] { throw std::runtime_error("oops"); }),
            "matroid plugin 'sample' failed: oops");
  EXPECT_EQ(failure([] { throw PluginError("oops"); }), "matroid plugin 'sample' failed: oops");
  EXPECT_THAT(failure([] { throw 42; }), StartsWith("matroid plugin 'sample' failed: it threw"));
}

TEST(Boundary, CutsALongMessageBetweenCharacters) {
  std::string message = "xx";
  for (int i = 0; i < 1000; ++i) message += "é";
  const auto matroid = across(tampered(
      kite(), {.independent = [&](ElementSpan, bool&) { throw std::runtime_error(message); }}));
  EXPECT_THAT(message_of<PluginError>([&] { matroid->is_independent({}); }), EndsWith("éé..."));
}

TEST(Boundary, ASolversFailureNamesTheSolver) {
  EXPECT_EQ(failure_of([](auto&&...) -> Solution { throw std::logic_error("oops"); }),
            "solver plugin 'guess' failed: oops");
  EXPECT_THAT(failure_of([](auto&&...) { return Solution{.plan = {Raises(3)}}; }),
              HasSubstr("'guess' failed: its plan has 3 raises for 7 elements"));
  EXPECT_THAT(failure_of([](auto&&...) {
                return Solution{.plan = {Raises(7), Raises(2)}};
              }),
              HasSubstr("differ in length"));
  EXPECT_THAT(failure_of([](auto&&...) -> Solution { throw Stopped(); }),
              HasSubstr("without being asked"));
  EXPECT_THAT(failure_of([](const Instance&, const Goal&, Observer& observer) {
                observer.on_lift({.set = {7}});
                return Solution{.plan = {Raises(7)}};
              }),
              HasSubstr("'guess' failed: it reported a lift of an element that does not exist"));
}

TEST(Boundary, AStopReachesTheMatroidAndComesBack) {
  const auto solver =
      across(solver_of([](const Instance& instance, const Goal&, Observer& observer) {
        sweep(instance.matroid(), {}, {}, observer);
        return Solution{};
      }));
  auto observer = StopAfter::polls(0);
  EXPECT_THROW(solver->solve(unit_instance(across(tampered(kite()))), Goal::budget(1), observer),
               Stopped);
}

TEST(Boundary, AnObserversExceptionStopsTheSolverAndResumes) {
  struct Throwing : Observer {
    void on_progress(const Progress& /*progress*/) override { throw std::range_error("mine"); }
  } observer;
  bool asked_to_stop = false;
  const auto function = [&](const Instance&, const Goal&, Observer& imported) {
    imported.on_progress({"work"});
    asked_to_stop = imported.stop_requested();
    return Solution{.plan = {Raises(7)}};
  };
  EXPECT_THROW(solve_with(function, observer), std::range_error);
  EXPECT_TRUE(asked_to_stop);
}

TEST(Boundary, HugeNumbersCrossExactly) {
  const Wide raise = (Wide{1} << 120) + 5;
  const Rational bound = Rational(raise, 7) * raise;
  Observer observer;
  const Solution solution = solve_with(
      [&](auto&&...) { return Solution{.plan = {Raises(7, raise)}, .bound = bound}; }, observer);
  EXPECT_TRUE(solution.plan.lo == Raises(7, raise));
  EXPECT_EQ(solution.bound, bound);
  EXPECT_EQ(solution.price, std::nullopt);
}

TEST(Boundary, ABoundThatIsLeftOutStaysOut) {
  const auto status = [](const Solution& solution, bool is_old) {
    const auto solver =
        plugin::import_solver(plugin::export_solver(solver_of([&](auto&&...) { return solution; })),
                              {"solver", "idle"}, is_old);
    return solve(unit_instance(kite()), Goal::budget(0), *solver).status;
  };
  const Plan nothing{Raises(7)};
  EXPECT_EQ(status({nothing}, false), Status::feasible);
  EXPECT_EQ(status({nothing, 0}, false), Status::optimal);
  EXPECT_EQ(status({nothing, 0}, true), Status::feasible);
  EXPECT_EQ(status({nothing, 0, 1}, true), Status::optimal);
}

TEST(Boundary, FieldsPastAStructsSizeAreZero) {
  const matlift_progress older{offsetof(matlift_progress, high), "stage", 1, "2", "3"};
  EXPECT_STREQ(plugin::read_sized(&older).low, "2");
  EXPECT_EQ(plugin::read_sized(&older).high, nullptr);
}

TEST(Boundary, ACSolverMustSubmitASoundSolution) {
  static constexpr std::array<matlift_wide, 7> raises{};
  const auto failure = [](const matlift_solution* solution) {
    const matlift_solver handle{
        const_cast<matlift_solution*>(solution),
        [](const void* self, const matlift_problem*, const matlift_observer*,
           const matlift_solution_sink* sink, matlift_error*) {
          const auto* sent = static_cast<const matlift_solution*>(self);
          if (sent != nullptr) sink->submit(sink->self, sent);
          return matlift_status{MATLIFT_OK};
        },
        nullptr};
    Observer observer;
    const auto solver = plugin::import_solver(handle, {"solver", "plain"});
    return message_of<PluginError>(
        [&] { solver->solve(unit_instance(kite()), Goal::budget(1), observer); });
  };
  EXPECT_THAT(failure(nullptr), HasSubstr("without a solution"));
  matlift_solution solution{};
  solution.struct_size = sizeof solution;
  solution.count = raises.size();
  EXPECT_THAT(failure(&solution), HasSubstr("0 raises"));
  solution.lo = raises.data();
  solution.bound = "many";
  EXPECT_THAT(failure(&solution), HasSubstr("'many', which is not a number"));
  solution.bound = "1";
  solution.guarantee = 9;
  EXPECT_THAT(failure(&solution), HasSubstr("unknown kind"));
}

}  // namespace
}  // namespace matlift::test
