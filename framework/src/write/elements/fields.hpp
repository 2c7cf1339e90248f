/// The files with a record for every element: the input's columns, and then an answer's own.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "problem/plan_format.hpp"
#include "write/output.hpp"

namespace matlift {

struct Field {
  enum class Type { text, number, boolean };

  std::string name;
  Type type;
  /// Empty where there is no value. A boolean is "1" or "0".
  std::function<std::string(Element)> value;

  static Field flag(std::string_view name, std::vector<bool> values);
};
using Fields = std::vector<Field>;

/// The column's name, with "input_" in front as often as it takes to differ from the fields'.
std::string name_beside(const Fields& fields, const Problem& problem, const InputColumn& column);

void write_csv(Output& out, const Problem& problem, const Fields& fields);
/// These throw InputError without a network, and without its coordinates.
void write_graphml(Output& out, const Problem& problem, const Fields& fields);
void write_geojson(Output& out, const Problem& problem, const Fields& fields);

}  // namespace matlift
