// The public names that release 1.1 added.
#include <sstream>

#include <gtest/gtest.h>

#include <matlift/core/format.hpp>
#include <matlift/graphic/graphic_matroid.hpp>
#include <matlift/matroid/fallbacks.hpp>
#include <matlift/plugin/names.hpp>
#include <matlift/toolkit.hpp>

namespace {

using namespace matlift;

std::shared_ptr<const Matroid> triangle() {
  return std::make_shared<GraphicMatroid>(
      3, std::vector<GraphicMatroid::Edge>{{0, 1}, {0, 2}, {1, 2}});
}

const std::string table = "source,target,weight,cost\na,b,4,1\na,c,4,2\nb,c,7,5\n";

Problem roads(const ProblemOptions& options = {}, const Plugins& plugins = Plugins()) {
  return Problem::from_bytes(table, "roads.csv", options, plugins);
}

std::string written(const Document& document, Format format) {
  std::ostringstream stream;
  write(stream, document, format);
  return stream.str();
}

TEST(Release11, MatroidsAndTheirConstructions) {
  const auto matroid = triangle();
  EXPECT_TRUE(matroid->is_independent({0, 1}));
  EXPECT_EQ(rank(*matroid) + rank(*matroid, {0}), 3U);
  EXPECT_EQ(greedy(*matroid, {2, 1, 0}), (Elements{2, 1}));
  EXPECT_EQ(circuits(*matroid, {0, 1}, {2}).size(), 1U);
  EXPECT_EQ(fallback::circuits(*matroid, Elements{0, 1}, Elements{2}).size(), 1U);
  EXPECT_EQ(rank(*make_minor(*matroid, {0, 1}, {2})), 1U);
  EXPECT_EQ(components(*matroid)[0], components(*matroid)[2]);
  EXPECT_EQ(rank(*direct_sum({dual(matroid), truncation(matroid, 1)})), 2U);
  EXPECT_EQ(capability<SwapsCapability>(*matroid)->swaps(Elements{0, 1}), Places(2, no_place));
  EXPECT_FALSE(check::check_matroid(*matroid, {.seed = 2, .samples = 5}).has_failure());
  EXPECT_EQ(plugin::Names().number(plugin::trimmed(" a ")), 0U);
}

TEST(Release11, QuestionsAboutAnInstance) {
  const Instance instance(triangle(), {4, 4, 7}, {1, 2, 5});
  const Result result = solve(instance, Goal::budget(9));
  EXPECT_EQ(fmt::format("{} {}", result.status, result.increase), "optimal 6");
  const Margin first = sensitivity(instance).front();
  EXPECT_TRUE(first.element == 0 && first.in_base && first.swap == 2U && first.margin == 3);
  const Interdiction best = interdict(instance, Goal::budget(1));
  EXPECT_TRUE(best.status == Status::optimal && best.hits == Elements{0} && best.initial == 8 &&
              best.increase == best.bound && best.cost == 1 && best.rank_lost == 0 &&
              !best.reachable && !best.stopped);
  const Plugins plugins;
  EXPECT_EQ(interdict(instance, Goal::budget(3), ExactInterdictor()).rank_lost, 1U);
  EXPECT_EQ(
      interdict(instance, Goal::increase(3), *plugins.make_solver<Interdictor>("descent")).cost, 1);
  EXPECT_EQ(solve(instance, Goal::budget(9), *plugins.make_solver("exact")).increase, 6);
}

TEST(Release11, MakingAProblem) {
  ProblemOptions options{.ends = {"source", "target"},
                         .weight = "2*weight",
                         .cost = 3,
                         .limit = "50%",
                         .combine = Combine::min,
                         .step = Rational(1, 2),
                         .matroid = "graphic",
                         .threads = 1,
                         .read = {.format = "csv", .header = true, .limits = {.max_elements = 9}},
                         .spelling = as_flag};
  options.set("delimiter", "comma");
  const Problem problem = roads(options);
  EXPECT_TRUE(problem.size() == 3 && problem.is_network() && !problem.has_coordinates());
  EXPECT_TRUE(problem.weight(2) == 14 && problem.cost(2) == 3 && problem.limit(2) == Rational(7));
  EXPECT_TRUE(problem.source(2) == "b" && problem.target(2) == problem.node_name(2));
  EXPECT_TRUE(problem.name(2) == "b - c" && problem.step() == options.step);
  EXPECT_EQ(problem.elements_of_rows(), (Elements{0, 1, 2}));
  EXPECT_TRUE(roads().warnings().empty());

  EXPECT_EQ(problem.with({}, {{"weight", {0.5, 1, 2}}}).weight(0), Rational(1, 2));
  EXPECT_TRUE(problem.with_nodes({{"id", {"a", "b", "c"}}, {"x", {0.5, 1, 2}}, {"y", {1, 3, 2}}})
                  .has_coordinates());
  EXPECT_EQ(info(Problem::from_columns({{"weight", {1, 2, 3}}}, {.own_matroid = triangle()})).rank,
            2U);
  EXPECT_EQ(info(Problem::from_columns({{"source", {"a"}}, {"target", {"b"}}}, {}, Plugins(),
                                       {{"id", {"a", "b", "c"}}}))
                .components,
            2U);
  EXPECT_THROW(Problem::from_file("absent.csv"), InputError);
}

TEST(Release11, QuestionsAboutAProblem) {
  const Problem problem = roads();
  Observer observer;
  const Answer plan = solve(problem, increase_by_share(problem, Rational(3, 4)),
                            {.solver = "exact", .parameters = {}}, {60, &observer});
  EXPECT_TRUE(plan.has_plan() && plan.final_weight() == 14 && plan.cost == plan.bound &&
              plan.gap == Rational(0) && plan.raise(0) == 3 && plan.raised().size() == 2 &&
              !plan.stopped && plan.warnings.empty() && ties(plan).empty());

  SavedPlan saved = SavedPlan::from_text(written(plan, Format::json));
  const Problem again = roads(saved.complete());
  const Verdict verdict = verify(again, std::move(saved), Goal::budget(8));
  EXPECT_TRUE(!verdict.is_valid() && verdict.increase() == 6 && verdict.raised == 2);
  EXPECT_EQ(verdict.faults.at(0).check, Verdict::Fault::Check::goal);

  EXPECT_EQ(curve(problem).price_after(0), Rational(1));
  EXPECT_FALSE(critical(problem).is_unbounded());
  const SensitivityAnswer margins = sensitivity(problem);
  EXPECT_EQ(margins.margin(margins.elements.front()), Rational(3));
  EXPECT_EQ(interdict(problem, Goal::budget(1)).final_weight(), Rational(11));
  EXPECT_EQ(strength(problem).parts_before, 1U);
  EXPECT_EQ(kcut(problem, 2).cut, (Elements{0, 1}));
  EXPECT_EQ(components(problem, 3).parts.size(), 2U);
  EXPECT_FALSE(check_matroid(problem, {.samples = 5}).report.has_failure());

  for (const Format format :
       {Format::text, Format::csv, Format::html, Format::svg, Format::graphml})
    EXPECT_FALSE(written(plan, format).empty());
  EXPECT_THROW(written(plan, Format::geojson), InputError);
  EXPECT_THROW(save("plan.unknown", plan), InputError);
}

TEST(Release11, AnInterdictorInC) {
  const Plugins plugins({INTERDICTOR_MODULE});
  const InterdictAnswer answer = interdict(roads({}, plugins), Goal::budget(1), {"first"});
  EXPECT_TRUE(answer.hits == Elements{0} && answer.increase == Rational(3));
  EXPECT_TRUE(answer.status == Status::feasible && answer.bound == Rational(100));
}

}  // namespace
