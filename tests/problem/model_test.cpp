#include <sstream>

#include <gmock/gmock.h>

#include <matlift/write/write.hpp>

namespace matlift::test {
namespace {

Problem square(ProblemOptions options = {}) {
  options.against = 6;
  return Problem::from_columns({{"source", {"a", "b", "c", "d", "a"}},
                                {"target", {"b", "c", "d", "a", "c"}},
                                {"weight", {1, 2, 3, 4, 9}},
                                {"cost", {2, 1, 3, 1, 5}},
                                {"limit", {2.5, 4, 1, 3, 1}}},
                               options)
      .with_nodes({{"id", {"a", "b", "c", "d"}}, {"x", {0, 1, 1, 0}}, {"y", {0, 0, 1, 1}}});
}

PlanView ask(const Model& model, const Problem& problem) {
  return model.ask(
      problem,
      model.goals == Model::Goals::parts ? Goal::target(3) : Goal::budget(model.protects() ? 1 : 6),
      {}, {});
}

std::string text_in(Format format, const PlanView& view) {
  std::ostringstream text;
  write(text, view, format);
  return text.str();
}

// So a new row is tested as soon as it is there.
TEST(Models, GivePlansThatEveryWriterTakesAndVerifyAccepts) {
  for (const Model& model : all_models()) {
    if (model.ask == nullptr) continue;
    SCOPED_TRACE(model.name);
    const PlanView view = ask(model, square());
    ASSERT_TRUE(view.model == &model && view.has_plan() && !view.changed.empty());
    const std::string first = view.problem.name(view.changed.front());
    EXPECT_THAT(text_in(Format::text, view), testing::HasSubstr(first));
    for (const Format format : {Format::html, Format::svg, Format::graphml, Format::geojson})
      EXPECT_THAT(text_in(format, view), testing::Not(testing::IsEmpty()));
    for (const Verdict& verdict :
         {verify(square(), view),
          verify(square(), SavedPlan::from_text(text_in(Format::csv, view)))}) {
      EXPECT_TRUE(verdict.is_valid()) << verdict.faults.at(0).message;
      EXPECT_EQ(verdict.cost, view.cost);
      EXPECT_EQ(verdict.raised, (model.protects() ? view.defence.elements : view.changed).size());
    }
    EXPECT_FALSE(verify(square(), view, Goal::budget(view.cost / 2)).is_valid());
  }
}

TEST(Models, AnswerAlikeWhateverTheProblemWasReadFor) {
  for (const Model& model : all_models()) {
    if (model.ask == nullptr) continue;
    const std::string expected = text_in(Format::json, ask(model, square()));
    for (const Model& other : all_models()) {
      const Problem problem = square({.question = std::string(other.name)});
      EXPECT_EQ(text_in(Format::json, ask(model, problem)), expected) << other.name;
    }
  }
  EXPECT_THROW(square({.question = "slove"}), InputError);
}

}  // namespace
}  // namespace matlift::test
