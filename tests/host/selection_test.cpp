#include <matlift/analysis/interdict.hpp>
#include <matlift/analysis/solve.hpp>

#include "host/module.hpp"
#include "matroid/wrappers.hpp"
#include "plugin/fixtures.hpp"

namespace matlift::test {
namespace {

using host::Selection;
using plugin::Parameters;
using plugin::Rows;
using testing::HasSubstr;
using testing::StartsWith;
using Words = std::vector<std::string>;

template <class Declaration>
Plugin loaded(Declaration declaration) {
  return host::read_descriptor(plugin::detail::describe(std::move(declaration)));
}

/// The kite, in which the parameter `fault` breaks the exchange axiom or is thrown.
std::unique_ptr<Matroid> make_kite(const Rows& /*rows*/, const Parameters& parameters) {
  Tampering tampering{.only_oracle = true};
  if (parameters.text("fault") == "exchange") {
    tampering.independent = [](ElementSpan set, bool& independent) {
      if (std::ranges::count(set, 0) > 0) independent = set.size() == 1;
    };
  }
  if (parameters.text("fault") == "null") return nullptr;
  return tampered(kite(), tampering);
}

/// Raises everything by `depth`, whatever that costs.
std::unique_ptr<Solver> make_guess(const Parameters& parameters) {
  const Wide depth = parameters.whole("depth");
  return solver_of([=](const Instance& instance, const Goal&, Observer&) {
    return Solution{.plan = {Raises(instance.size(), depth)}};
  });
}

const Plugin& kite_plugin() {
  static const Plugin plugin = loaded(plugin::MatroidPlugin{
      .name = "kite", .parameters = {{"fault", "none"}, {"shared", "1"}}, .make = make_kite});
  return plugin;
}

const Plugin& guess_plugin() {
  static const Plugin plugin =
      loaded(plugin::SolverPlugin{.name = "guess",
                                  .parameters = {{"depth", {}, "how far"}, {"shared", "2"}},
                                  .make = make_guess});
  return plugin;
}

Selection select(const Words& assignments, const Settings& presets = {}) {
  host::Assignments pairs;
  for (const std::string& word : assignments) {
    pairs.emplace_back(word.substr(0, word.find('=')), word.substr(word.find('=') + 1));
  }
  return {kite_plugin(), &guess_plugin(), pairs, presets};
}

std::string refusal(const Words& assignments) {
  return message_of<InputError>([&] { select(assignments); });
}

std::string failure_of(const Selection& selection, std::size_t rows = 7) {
  return message_of<PluginError>([&] {
    const std::vector<std::int64_t> ones(rows, 1);
    const Instance instance(checked_at_first_call(selection.make_matroid(Table(rows, {}))), ones,
                            ones);
    selection.with_blame([&] { solve(instance, Goal::budget(3), *selection.make_solver()); });
  });
}

TEST(Parameters, GoToThePluginThatKnowsThem) {
  const Selection selection = select({"depth=1", "guess.shared=a=b", "depth=", "fault=x"});
  EXPECT_EQ(selection.matroid_settings(), (Settings{{"fault", "x"}, {"shared", "1"}}));
  EXPECT_EQ(selection.solver_settings(), (Settings{{"depth", ""}, {"shared", "a=b"}}));
}

TEST(Parameters, PresetsYieldToTheUserAndMayBeUnknown) {
  const Selection selection =
      select({"kite.shared=5"}, {{"shared", "3"}, {"guess.depth", "4"}, {"threads", "8"}});
  EXPECT_EQ(selection.matroid_settings().at("shared"), "5");
  EXPECT_EQ(selection.solver_settings(), (Settings{{"depth", "4"}, {"shared", "3"}}));
}

TEST(Parameters, MistakesAreExplained) {
  EXPECT_EQ(refusal({}), "the solver 'guess' needs --param depth=VALUE: how far");
  EXPECT_THAT(refusal({"shared=1"}), HasSubstr("write kite.shared or guess.shared"));
  EXPECT_THAT(refusal({"dpeth=1"}), HasSubstr("did you mean 'depth'?"));
  EXPECT_THAT(refusal({"gues.depth=1"}), HasSubstr("did you mean 'guess.depth'?"));
  EXPECT_THAT(refusal({"kite.depth=1"}), HasSubstr("'kite' takes fault and shared"));
}

TEST(Parameters, AreReadExactly) {
  const Parameters parameters({{"n", "1e3"}, {"x", " 0.25"}, {"on", "Yes"}, {"off", "0"}});
  EXPECT_EQ(parameters.whole("n", 0, 1000), 1000);
  EXPECT_EQ(parameters.number("x"), Rational(1, 4));
  EXPECT_TRUE(parameters.flag("on"));
  EXPECT_FALSE(parameters.flag("off"));
  EXPECT_EQ(message_of<InputError>([&] { parameters.whole("n", 0, 999); }),
            "parameter 'n' is '1e3'; expected a whole number from 0 to 999");
  EXPECT_THROW(parameters.whole("x"), InputError);
  EXPECT_THROW(parameters.number("on"), InputError);
  EXPECT_THROW(parameters.flag("n"), InputError);
  EXPECT_THROW(parameters.text("undeclared"), std::logic_error);
}

TEST(Cells, AreReadExactlyOrBlamedByRow) {
  const Column cells("n", {"-7", "12.0", "1.5", "", "9223372036854775808", "3 4"});
  const Rows rows(cells.size(), {{cells.name(), cells.text(), cells.ends()}});
  const plugin::Column column = rows.column("n");
  EXPECT_EQ(column.whole(0), -7);
  EXPECT_EQ(column.whole(1), 12);
  for (std::size_t row = 2; row < rows.size(); ++row) {
    EXPECT_EQ(row_of([&] { column.whole(row); }), row);
  }
  EXPECT_EQ(message_of<InputError>([&] { column.whole(0, 0, 9); }),
            "column 'n' has '-7'; expected a whole number from 0 to 9");
  EXPECT_THROW(rows.column("undeclared"), std::logic_error);
}

TEST(Blame, AnInvalidPlanNamesTheSolver) {
  EXPECT_EQ(failure_of(select({"depth=1"})),
            "solver plugin 'guess' failed: the plan costs more than the budget");
}

TEST(Blame, AFaultyMatroidIsNamedInsteadOfTheSolver) {
  EXPECT_THAT(failure_of(select({"depth=1", "fault=exchange"})),
              StartsWith("matroid plugin 'kite' failed: it does not pass the axioms test"));
}

TEST(Blame, AMatroidErrorNamesTheMatroid) {
  const Selection selection = select({"depth=0"});
  EXPECT_EQ(
      message_of<PluginError>([&] { selection.with_blame([] { throw MatroidError("odd"); }); }),
      "matroid plugin 'kite' failed: odd");
  EXPECT_THROW(selection.with_blame([] { throw InputError("the user's"); }), InputError);
}

TEST(Blame, AFaultyFactoryNamesItsPlugin) {
  EXPECT_EQ(failure_of(select({"depth=0"}), 5),
            "matroid plugin 'kite' failed: it made a matroid of 7 elements instead of 5");
  EXPECT_THAT(failure_of(select({"depth=0", "fault=null"})),
              HasSubstr("'kite' failed: it returned"));
}

struct Idle final : Interdictor {
  Hits interdict(const Instance&, const Goal&, Observer&) const override { return {}; }
};

TEST(SolverCapabilities, AreAskedForByName) {
  const auto make = plugin::construct_interdictor<Idle>;
  const Instance instance(kite(), std::vector<std::int64_t>(7), std::vector<std::int64_t>(7, 1));
  for (const Plugin& idle :
       {loaded(plugin::SolverPlugin{.name = "idle", .make_interdictor = make}),
        loaded(plugin::SolverPlugin{.name = "idle", .capabilities = {plugin::offer(make)}})}) {
    EXPECT_TRUE(idle.offers(Interdictor::name));
    EXPECT_FALSE(idle.offers(Solver::name) || idle.offers(plugin::finds_optimum));
    const Selection selection(kite_plugin(), &idle, {});
    EXPECT_THAT(message_of<InputError>([&] { selection.make_solver(); }),
                HasSubstr("'idle' cannot answer 'solve'"));
    const auto interdictor = selection.make_solver<Interdictor>();
    EXPECT_EQ(interdict(instance, Goal::budget(0), *interdictor).status, Status::feasible);
  }
  const Plugins plugins;
  EXPECT_TRUE(plugins.solver("exact").offers(plugin::finds_optimum));
  EXPECT_FALSE(plugins.solver("sweep").offers(plugin::finds_optimum));
}

TEST(BuiltInPlugins, SolveThePathOfThreeEdges) {
  const Plugins plugins;
  const Table path({Column("source", {"a", "b", "c"}), Column("target", {"b", "c", "d"})});
  for (const char* name : {"sweep", "lift", "exact"}) {
    const Selection selection(plugins.matroid("graphic"), &plugins.solver(name), {});
    const Instance instance(selection.make_matroid(path), {0, 0, 0}, {1, 1, 1});
    EXPECT_EQ(solve(instance, Goal::budget(4), *selection.make_solver()).increase, 4) << name;
  }
}

TEST(BuiltInPlugins, RefuseBadCellsAndParameters) {
  const Plugins plugins;
  const Plugin& graphic = plugins.matroid("graphic");
  const Table edges({Column("source", {"a", "b"}), Column("target", {"b", ""})});
  EXPECT_EQ(row_of([&] { Selection(graphic, nullptr, {}).make_matroid(edges); }), 1);
  EXPECT_THROW(Selection(graphic, &plugins.solver("exact"), {{"epsilon", "1/2"}}).make_solver(),
               InputError);
  EXPECT_THROW(Selection(graphic, &plugins.solver("sweep"), {{"improve", "maybe"}}).make_solver(),
               InputError);
}

}  // namespace
}  // namespace matlift::test
