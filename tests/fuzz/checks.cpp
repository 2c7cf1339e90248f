#include "checks.hpp"

#include <cstdlib>

#include <fmt/format.h>

#include <matlift/core/instance.hpp>

#include "core/name_index.hpp"
#include "problem/geography/geography.hpp"
#include "problem/roles/roles.hpp"

namespace matlift::fuzz {
namespace {

void check_nodes(const Table& table) {
  if (table.nodes() == nullptr) return;
  const Column& ids = table.nodes()->columns().front();
  NameIndex index;
  index.insert(ids);
  require(ids.name() == "id" && index.size() == ids.size(), "nodes have distinct ids");
}

void check_problem(const read::Input& input, const Roles& problem) {
  const std::size_t size = problem.matroid_table.size();
  require(problem.weights.size() == size && problem.costs.size() == size &&
              (problem.limits.empty() || problem.limits.size() == size),
          "every element has its numbers");
  require(problem.units.weight_unit > 0 && problem.units.cost_unit > 0, "units are positive");
  for (std::size_t element = 0; element < size; ++element) {
    const std::int64_t limit = problem.limits.empty() ? no_limit : problem.limits[element];
    require(std::abs(problem.weights[element]) <= largest_number, "weights are in range");
    require(0 <= problem.costs[element] && problem.costs[element] <= largest_number,
            "costs are in range");
    require(limit == no_limit || (0 <= limit && limit <= largest_number), "limits are in range");
    require(problem.row_of(element) < input.table.size() &&
                problem.element_of(problem.row_of(element)) == element,
            "rows and elements lead to each other");
  }
  require(number_edges(problem.matroid_table).sources.size() == size, "every edge has two ends");
}

ProblemOptions role_options(std::size_t choice) {
  ProblemOptions roles;
  roles.continuous = choice == 1 || choice == 2;
  roles.limit = choice == 2 ? "12.5%" : "";
  if (choice == 3 || choice == 4) roles.step = Rational(1, 4);
  roles.round_weights = choice == 4;
  if (choice == 5) roles.question = "strength";
  return roles;
}

}  // namespace

void require(bool condition, std::string_view promise) {
  if (condition) return;
  fmt::print(stderr, "broken promise: {}\n", promise);
  std::abort();
}

void read_and_check(std::string_view bytes, const std::string& format) {
  // The length picks the flags, so that every input is also a plain file.
  read::Request options;
  options.format = format;
  options.merge_arcs = bytes.size() % 5 == 1;
  if (bytes.size() % 11 < 2) options.header = bytes.size() % 11 == 0;
  options.limits = {.max_elements = 2000, .max_nesting = 50, .max_bytes = 1'000'000};
  try {
    read::Input input = read::read_bytes(std::string(bytes), "input", options);
    const ProblemOptions roles = role_options(bytes.size() % 7);
    follow_lines(input, roles, {"source", "target"});
    check_nodes(input.table);
    check_problem(input, assign_roles(input, roles));
  } catch (const InputError& error) {
    const std::string_view message = error.what();
    require(message.starts_with("input") && message.find('\n') == message.npos,
            "a refusal is one line that names the file");
  }
}

}  // namespace matlift::fuzz
