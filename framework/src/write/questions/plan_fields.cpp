#include "write/writers.hpp"

namespace matlift {
namespace {

using Type = Field::Type;

Fields weight_fields(const PlanView& view) {
  const auto amount = [&view](Element element) {
    const auto value = view.amount(element);
    return value ? decimal(*value) : "";
  };
  const auto new_weight = [&view](Element element) {
    const auto change = view.change(element);
    return change ? decimal(view.problem.weight(element) + *change) : "";
  };
  const PlanColumns names(*view.model);
  Fields fields{{names.change, Type::number, amount},
                {names.new_weight, Type::number, new_weight},
                Field::flag(names.in_base_before, view.bases().before),
                Field::flag(names.in_base_after, view.bases().after)};
  if (view.model->pays_once()) {
    fields.push_back(Field::flag(names.marker, marks_of(view.problem, view.changed)));
  } else if (view.goal.continuous) {
    // A spreadsheet needs a decimal, which cannot hold 1/3; so such a raise is given both ways.
    fields.push_back({names.exact_change, Type::text,
                      [&view](Element element) { return lossless(*view.amount(element)); }});
  }
  fields.push_back({names.spent, Type::number,
                    [&view](Element element) { return decimal(view.spent(element)); }});
  if (view.model->protects())
    fields.push_back(Field::flag(names.immune, marks_of(view.problem, view.defence.elements)));
  return fields;
}

Fields cut_fields(const PlanView& view) {
  Fields fields{Field::flag(view.model->words.marker, marks_of(view.problem, view.changed))};
  if (!about(view.problem).is_graphic()) return fields;
  const Network& network = about(view.problem).network();
  const auto add = [&, numbers = part_numbers(view)](const char* name, const auto& ends) {
    fields.push_back({name, Type::number, [numbers, &ends](Element edge) {
                        return std::to_string(numbers[ends[edge]]);
                      }});
  };
  add("source_part", network.sources);
  add("target_part", network.targets);
  return fields;
}

}  // namespace

std::vector<std::uint32_t> part_numbers(const PlanView& view) {
  std::vector<std::uint32_t> numbers(about(view.problem).network().node_count());
  std::uint32_t number = 0;
  for (const std::size_t part : largest_first(view.parts)) {
    ++number;
    for (const std::uint32_t node : view.parts[part]) numbers[node] = number;
  }
  return numbers;
}

Fields fields_of(const PlanView& view) {
  return view.model->is_cut() ? cut_fields(view) : weight_fields(view);
}

}  // namespace matlift
