/// The files that are rows of fields. Most have a row for every element.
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

  static Field text(std::string name, auto of) {
    return {std::move(name), Type::text, [of](Element it) { return std::string(of(it)); }};
  }
  /// `of` gives a Rational, or an optional one.
  static Field number(std::string name, auto of) {
    return {std::move(name), Type::number, [of](Element it) {
              const std::optional<Rational> value = of(it);
              return value ? decimal(*value) : "";
            }};
  }
  static Field flag(std::string name, std::vector<bool> values) {
    return {std::move(name), Type::boolean,
            [values = std::move(values)](Element it) { return values[it] ? "1" : "0"; }};
  }
};
using Fields = std::vector<Field>;

/// The column's name, with "input_" in front as often as it takes to differ from the fields'.
std::string name_beside(const Fields& fields, const Problem& problem, const InputColumn& column);

/// UTF-8 with commas, quoted as in RFC 4180. Text is as spreadsheet_text() gives it.
void write_csv(Output& out, const Fields& fields, ElementSpan rows);
/// Each element's names and weight, and then the fields.
void write_ranking(Output& out, const Problem& problem, const Fields& fields, ElementSpan order);

/// The input's columns, and then the fields.
void write_csv(Output& out, const Problem& problem, const Fields& fields);
/// These throw InputError without a network, and without its coordinates.
void write_graphml(Output& out, const Problem& problem, const Fields& fields);
void write_geojson(Output& out, const Problem& problem, const Fields& fields);

}  // namespace matlift
