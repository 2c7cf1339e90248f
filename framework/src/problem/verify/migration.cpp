#include "problem/verify/plan_file.hpp"

namespace matlift {
namespace {

std::string question_by_fields(const FlatJson& top, bool has_plan) {
  if (has_plan) return top.text("rank_lost") ? "interdict" : "solve";
  if (!top.text("status")) return "info";
  return top.text("problem/k") ? "kcut" : top.text("problem/budget") ? "components" : "strength";
}

}  // namespace

bool migrate(FlatJson& top, bool has_plan) {
  const std::string question = question_by_fields(top, has_plan);
  const bool names_its_question = !top.values.emplace("problem/question", question).second;
  if (names_its_question || !top.text("problem/elements")) return false;  // Or is written by hand.

  const auto imply = [&](const std::string& flag, const std::string& value) {
    top.values.emplace("problem/flags/" + flag, value);
  };
  if (top.values.erase("problem/flags/merge-arcs") > 0) {
    imply("merge-arcs", "equal");
  } else {
    imply("no-merge-arcs", "yes");
  }
  imply("names", "exact");
  imply("snap", "none");
  for (const std::string role : {"weight", "cost", "limit"}) {
    const auto used = top.text("problem/columns/" + role);
    if (role == "cost" || !model_of(question).is_cut()) imply(role, used.value_or("none"));
  }
  if (top.text("problem/matroid") == "transversal")
    top.values.emplace("problem/parameters/transversal.separator", "|");
  return true;
}

std::vector<Flags> earlier_readings(const Problem& problem) {
  const Description& known = about(problem);
  std::vector<Flags> readings{{}};
  const auto vary = [&](std::initializer_list<Flags::value_type> choices) {
    for (const Flags& reading : std::vector(readings)) {
      for (const auto& choice : choices) readings.emplace_back(reading).insert(choice);
    }
  };
  if (known.has_ends()) vary({{"no-merge-arcs", "yes"}, {"merge-arcs", "equal"}});
  if (known.options.weight.text().empty() && !known.is_cut()) vary({{"weight", "1"}});
  if (known.geography != nullptr) {
    if (known.options.read.snap) vary({{"snap", "none"}});
    if (known.options.read.crs.empty()) vary({{"crs", "planar"}});
  }
  readings.erase(readings.begin());
  std::ranges::stable_sort(readings, {}, &Flags::size);
  return readings;
}

}  // namespace matlift
