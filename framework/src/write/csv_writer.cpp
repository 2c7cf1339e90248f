#include "write/csv_writer.hpp"

#include <algorithm>

#include "core/number_text.hpp"
#include "problem/plan_format.hpp"
#include "write/text_layout.hpp"

namespace matlift {
namespace {

bool is_plain_in_csv(char character) {
  return is_digit(character) || is_letter(character) || character == '.';
}

/// Also what other programs take for a delimiter or a comment, or would trim.
bool needs_quotes(std::string_view text) {
  return text.find_first_of(",\"\n\r;\t|'") != std::string_view::npos || text.starts_with('#') ||
         text.starts_with('%') || text.starts_with(' ') || text.ends_with(' ');
}

}  // namespace

CsvWriter& CsvWriter::text(std::string_view value) {
  separate();
  if (std::ranges::all_of(value, [](char character) { return is_plain_in_csv(character); })) {
    out_.write(value);
    return *this;
  }
  const std::string cell = spreadsheet_text(value);
  const std::string_view quote = needs_quotes(cell) ? "\"" : "";
  out_.write(quote);
  for (const char character : cell) {
    if (character == '"') out_.write('"');
    out_.write(character);
  }
  out_.write(quote);
  return *this;
}

CsvWriter& CsvWriter::number(const std::optional<Rational>& value) {
  separate();
  if (value) out_.write(decimal(*value));
  return *this;
}

CsvWriter& CsvWriter::texts(std::initializer_list<std::string_view> values) {
  for (const std::string_view value : values) text(value);
  return *this;
}

void CsvWriter::end_row() {
  out_.write('\n');
  row_started_ = false;
}

}  // namespace matlift
