/// The files and tables that are rows of fields. Most files have a row for every element.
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
  /// A number for people to read. `of` gives a Rational, or its wording.
  static Field figure(std::string name, auto of) {
    return {std::move(name), Type::number, [of](Element it) { return wording(of(it)); }};
  }
  static Field flag(std::string name, std::vector<bool> values) {
    return {std::move(name), Type::boolean,
            [values = std::move(values)](Element it) { return values[it] ? "1" : "0"; }};
  }

 private:
  static std::string wording(const Rational& number) { return readable(number); }
  static std::string wording(std::string text) { return text; }
};
using Fields = std::vector<Field>;

/// For a terminal: indented columns under a row of titles, with cells made printable.
void write_table(Output& out, const Fields& fields, ElementSpan rows);
/// The same for elements, which start with their names and, but for a cut, their weights.
void write_table(Output& out, const Problem& problem, Fields fields, ElementSpan rows);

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
