// The library as a program that embeds it sees it.
#include <array>
#include <cmath>
#include <sstream>
#include <thread>

#include <gmock/gmock.h>

#include <matlift/write/write.hpp>

#include "../read/workbook_files.hpp"
#include "problem/flags.hpp"
#include "support/seeded.hpp"

namespace matlift::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

Problem triangle(const ProblemOptions& options = {}) {
  return Problem::from_columns({{"from", {"a", "b", "a"}},
                                {"to", {"b", "c", "c"}},
                                {"weight", {0.1, 0.2, 0.5}},
                                {"cost", {3, 7, 4}},
                                {"limit", {0.25, NAN, 1}}},
                               options);
}

std::string as(Format format, const Document& document) {
  std::ostringstream text;
  write(text, document, format);
  return text.str();
}

TEST(Problem, KeepsTheUsersNamesAndDecimals) {
  const Problem problem = triangle();
  EXPECT_EQ(problem.name(1), "b - c");
  EXPECT_EQ(problem.weight(0), Rational(1, 10));
  EXPECT_EQ(problem.limit(0), Rational(1, 5));
  EXPECT_EQ(problem.limit(1), std::nullopt);
  EXPECT_EQ(problem.step(), Rational(1, 10));
  EXPECT_EQ(triangle({.cost = 2, .limit = "100%"}).limit(2), Rational(1, 2));
}

TEST(Problem, AnswersEveryQuestionAsThatNeedsItRead) {
  const Problem problem = triangle();
  const Answer whole = solve(problem, Goal::budget(1));
  EXPECT_EQ(whole.increase, Rational(1, 5));
  EXPECT_EQ(whole.cost, Rational(3, 5));
  EXPECT_THAT(whole.raised(), ElementsAre(0));
  // The limit of 0.25 counts in full only without steps.
  EXPECT_EQ(solve(problem, Goal::budget(1).continuously()).raise(0), Rational(1, 4));
  EXPECT_EQ(curve(problem).curve.points.at(1).cost, Rational(3, 4));
  EXPECT_EQ(critical(problem).critical.groups.at(0).price, 3);
  EXPECT_EQ(strength(problem).strength.value().value, 7);
  EXPECT_EQ(info(problem).initial, Rational(3, 10));
  EXPECT_FALSE(check_matroid(problem).report.has_failure());

  const CutAnswer cut = kcut(problem, 2);
  EXPECT_EQ(cut.cost, 7);
  EXPECT_EQ(cut.solver.solver, "exact");
  EXPECT_EQ(cut.problem.node_name(cut.parts.at(0).at(0)), "a");
  EXPECT_EQ(components(cut.problem, 14).parts.size(), 3);
  EXPECT_EQ(solve(cut.problem, Goal::budget(1)).increase, whole.increase);
}

TEST(Problem, IsSharedByItsAnswersAndByThreads) {
  const Answer answer = solve(triangle(), Goal::budget(1), {.solver = "lift"}, {}, true);
  EXPECT_EQ(answer.trace.value().at(0).amount, Rational(1, 5));
  std::string other;
  std::jthread thread([&] { other = as(Format::html, answer); });
  const std::string page = as(Format::html, answer);
  thread.join();
  EXPECT_EQ(page, other);
  EXPECT_THAT(page, HasSubstr("a - b"));
}

TEST(Problem, StopsAtTheTimeLimitOrWhenTheObserverAsks) {
  struct Impatient : Observer {
    bool stop_requested() override { return true; }
  } impatient;
  EXPECT_EQ(curve(triangle(), {}, {.time_limit = 0}).stopped, Stop::time_limit);
  EXPECT_EQ(curve(triangle(), {}, {.observer = &impatient}).stopped, Stop::interrupt);
}

TEST(Problem, IsCutInTwoAsTheSolverWouldCutIt) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Random random(seed);
    std::array<std::vector<std::int64_t>, 3> cells;
    for (std::size_t count = 1 + random.below(20); count > 0; --count) {
      for (auto& column : cells) column.push_back(random.between(0, 5));
    }
    const Problem problem = Problem::from_columns(
        {{"source", cells[0]}, {"target", cells[1]}, {"cost", cells[2]}}, {.question = "strength"});
    const CutAnswer direct = kcut(problem, 2);
    // A parameter leads it through the solver.
    const CutAnswer solved = kcut(problem, 2, {"exact", {{"epsilon", "0"}}});
    ASSERT_EQ(std::tie(direct.status, direct.cost, direct.bound, direct.gap, direct.guarantee),
              std::tie(solved.status, solved.cost, solved.bound, solved.gap, solved.guarantee))
        << seed;
    ASSERT_EQ(direct.parts, solved.parts) << seed;
  }
}

TEST(Problem, NamesOptionsAsItsFrontEndDoes) {
  EXPECT_THAT([] { triangle({.step = 1}); },
              ThrowsMessage<InputError>(HasSubstr(
                  "the data, element 0: the weight '0.1' is not a multiple of `step` 1")));
  EXPECT_THAT([] { triangle({.step = 1, .spelling = as_flag}); },
              ThrowsMessage<InputError>(HasSubstr("with --round-weights")));
  EXPECT_THAT([] { solve(triangle(), Goal::most(), {.solver = "graphic"}); },
              ThrowsMessage<InputError>(HasSubstr("use `matroid` graphic")));
  EXPECT_THAT(triangle({.limit = "0.01"}).warnings(),
              testing::Contains(HasSubstr("a finer `step`")));
  EXPECT_THROW(triangle({.step = 0}), InputError);
  EXPECT_THROW(Problem::from_columns({{"from", {"a", "b"}}, {"to", {"b"}}}), InputError);
}

TEST(Options, AreSavedAsTypedUnlessTheyHaveChanged) {
  ProblemOptions options{.ends = {"p", "q"}, .cost = Rational(1, 2)};
  options.set("delimiter", "tab");
  options.set("step", "0.50");
  options.set("max-nesting", "2e2");
  EXPECT_EQ(options.read.delimiter, '\t');
  options.step = Rational(1, 3);
  EXPECT_EQ(flags_of(options), (matlift::Flags{{"cost", "0.5"},
                                               {"delimiter", "tab"},
                                               {"ends", "p,q"},
                                               {"max-nesting", "2e2"},
                                               {"step", "1/3"}}));
  EXPECT_THROW(options.set("colour", "red"), InputError);
}

TEST(SavedPlan, IsVerifiedAsItWasMade) {
  const Answer answer = solve(triangle({.cost = 2}), Goal::budget(1).continuously());
  const std::string json = as(Format::json, answer);
  EXPECT_FALSE(verify(triangle(), SavedPlan::from_text(json)).is_valid());
  const Problem same = triangle(SavedPlan::from_text(json).complete());
  for (const std::string& plan : {json, as(Format::csv, answer)}) {
    const Verdict verdict = verify(same, SavedPlan::from_text(plan));
    EXPECT_TRUE(verdict.is_valid());
    EXPECT_EQ(verdict.increase(), answer.increase);
  }
  EXPECT_EQ(verify(same, SavedPlan::from_text(json), Goal::budget(0)).faults.at(0).check,
            Verdict::Fault::Check::goal);
}

TEST(SavedPlan, MayBeAWorkbook) {
  const std::string plan = zipped(workbook_parts(
      {{"name='plan'",
        "<sheetData><row><c t='str'><v>from</v></c><c t='str'><v>to</v></c>"
        "<c t='str'><v>raise</v></c></row><row><c t='str'><v>b</v></c><c t='str'><v>c</v></c>"
        "<c><v>0.29999999999999999</v></c></row></sheetData>"}}));
  const Verdict verdict = verify(triangle(), SavedPlan::from_text(plan));
  EXPECT_TRUE(verdict.is_valid());
  EXPECT_EQ(verdict.increase(), Rational(3, 10));
}

TEST(Plugins, GiveASolverForAnInstance) {
  const Plugins plugins;
  EXPECT_NE(plugins.make_solver("exact", {{"epsilon", "0.1"}}), nullptr);
  EXPECT_THAT([&] { plugins.make_solver("exat"); },
              ThrowsMessage<InputError>(HasSubstr("did you mean 'exact'?")));
  EXPECT_THROW(Plugins({"no-such-plugin.so"}), PluginError);
}

}  // namespace
}  // namespace matlift::test
