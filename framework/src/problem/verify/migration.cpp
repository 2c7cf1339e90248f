#include "problem/verify/migration.hpp"

namespace matlift {
namespace {

const char* question_by_fields(const SavedJson& saved) {
  const FlatJson& top = saved.top;
  if (saved.has_plan) return top.text("rank_lost") ? "interdict" : "solve";
  if (!top.text("status")) return "info";
  return top.text("problem/k") ? "kcut" : top.text("problem/budget") ? "components" : "strength";
}

}  // namespace

void migrate(SavedJson& saved) {
  auto& values = saved.top.values;
  if (!values.emplace("problem/question", question_by_fields(saved)).second) return;
}

}  // namespace matlift
