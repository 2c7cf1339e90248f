#include "write/json_writer.hpp"

#include <algorithm>

#include "core/text.hpp"
#include "problem/plan_format.hpp"

namespace matlift {
namespace {

bool is_plain_in_json(char character) {
  return ' ' <= character && character <= '~' && character != '"' && character != '\\';
}

void write_escaped(Output& out, std::string_view text) {
  for (const char character : valid_utf8(text)) {
    if (character == '"' || character == '\\') out.write('\\');
    if (static_cast<unsigned char>(character) < ' ') {
      out.print("\\u{:04x}", static_cast<int>(character));
    } else {
      out.write(character);
    }
  }
}

}  // namespace

JsonWriter& JsonWriter::begin_result() {
  return begin_object().key("schema_version").number(schema_version);
}

JsonWriter& JsonWriter::begin(char opener, char closer, Layout layout) {
  separate();
  out_.write(opener);
  const bool inside_one_line = !scopes_.empty() && scopes_.back().layout == Layout::one_line;
  scopes_.push_back({closer, inside_one_line ? Layout::one_line : layout});
  return *this;
}

JsonWriter& JsonWriter::end() {
  const Scope scope = scopes_.back();
  scopes_.pop_back();
  if (scope.layout == Layout::lines && !scope.empty) break_line();
  out_.write(scope.closer);
  if (scopes_.empty()) out_.write('\n');
  return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
  text(name);
  out_.write(": ");
  after_key_ = true;
  return *this;
}

JsonWriter& JsonWriter::text(std::string_view value) {
  separate();
  out_.write('"');
  if (std::ranges::all_of(value, [](char character) { return is_plain_in_json(character); })) {
    out_.write(value);
  } else {
    write_escaped(out_, value);
  }
  out_.write('"');
  return *this;
}

JsonWriter& JsonWriter::texts(std::span<const std::string> values, Layout layout) {
  begin_array(layout);
  for (const std::string& value : values) text(value);
  return end();
}

JsonWriter& JsonWriter::figures(std::span<const Figure> list) {
  for (const Figure& figure : list) key(figure.key).number_or_null(figure.value);
  key("exact").begin_object(Layout::one_line);
  for (const auto& [name, value] : list)
    key(name).text_or_null(value ? std::optional(value->to_string()) : std::nullopt);
  return end();
}

JsonWriter& JsonWriter::literal(std::string_view value) {
  separate();
  out_.write(value);
  return *this;
}

void JsonWriter::separate() {
  if (std::exchange(after_key_, false) || scopes_.empty()) return;
  Scope& scope = scopes_.back();
  const bool first = std::exchange(scope.empty, false);
  if (!first) out_.write(',');
  if (scope.layout == Layout::lines) {
    break_line();
  } else if (!first) {
    out_.write(' ');
  }
}

void JsonWriter::break_line() {
  out_.write('\n');
  for (std::size_t depth = 0; depth < scopes_.size(); ++depth) out_.write("  ");
}

}  // namespace matlift
