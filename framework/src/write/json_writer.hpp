#pragma once

#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/format.h>

#include <matlift/core/numbers.hpp>

#include "core/number_text.hpp"
#include "write/output.hpp"

namespace matlift {

/// Streams one JSON document, holding nothing but the nesting. Calls chain:
///
///     json.begin_result().key("status").text("optimal").key("cost").number(9).end();
class JsonWriter {
 public:
  /// A line for each member, or all on one. Whatever is inside one line stays on it.
  enum class Layout { lines, one_line };
  /// An absent value is written as null.
  struct Figure {
    std::string_view key;
    std::optional<Rational> value;
  };

  explicit JsonWriter(Output& out) : out_(out) {}

  /// Begins the outermost object with its "schema_version".
  JsonWriter& begin_result();
  JsonWriter& begin_object(Layout layout = Layout::lines) { return begin('{', '}', layout); }
  JsonWriter& begin_array(Layout layout = Layout::lines) { return begin('[', ']', layout); }
  /// Ends the innermost object or array.
  JsonWriter& end();

  JsonWriter& key(std::string_view name);
  /// Any bytes: what is not UTF-8 becomes U+FFFD.
  JsonWriter& text(std::string_view value);
  JsonWriter& text_or_null(const std::optional<std::string>& it) { return it ? text(*it) : null(); }
  /// An array of strings.
  JsonWriter& texts(std::span<const std::string> values, Layout layout = Layout::lines);
  /// As decimal() writes it: integers of any size are exact.
  JsonWriter& number(const Rational& value) { return literal(decimal(value)); }
  JsonWriter& number_or_null(const std::optional<Rational>& it) {
    return it ? number(*it) : null();
  }
  /// The shortest decimal that reads back as this finite double.
  JsonWriter& approximate(double value) { return literal(fmt::to_string(value)); }
  JsonWriter& boolean(bool value) { return literal(value ? "true" : "false"); }
  JsonWriter& null() { return literal("null"); }
  /// A value that is already JSON.
  JsonWriter& literal(std::string_view value);

  /// Writes each figure as a member, then the member "exact" with all of them as "p" or "p/q".
  JsonWriter& figures(std::span<const Figure> list);
  JsonWriter& figures(std::initializer_list<Figure> list) {
    return figures(std::span(list.begin(), list.end()));
  }

 private:
  struct Scope {
    char closer;
    Layout layout;
    bool empty = true;
  };

  JsonWriter& begin(char opener, char closer, Layout layout);
  void separate();
  void break_line();

  Output& out_;
  std::vector<Scope> scopes_;
  bool after_key_ = false;
};

}  // namespace matlift
