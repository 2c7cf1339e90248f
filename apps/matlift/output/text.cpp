#include "output/text.hpp"

#include <algorithm>
#include <utility>

#include <boost/locale/utf.hpp>

#include "io/text.hpp"
#include "output/numbers.hpp"

namespace matlift::app {
namespace {

namespace utf = boost::locale::utf;

constexpr std::size_t line_width = 100;
constexpr utf::code_point replacement = 0xFFFD;

/// Removes the first character of `text`, or one byte if it starts with no character.
utf::code_point consume_character(std::string_view& text) {
  auto next = text.begin();
  const utf::code_point point = utf::utf_traits<char>::decode(next, text.end());
  const bool valid = point != utf::illegal && point != utf::incomplete;
  text.remove_prefix(valid ? static_cast<std::size_t>(next - text.begin()) : 1);
  return valid ? point : replacement;
}

std::size_t width_of(std::string_view text) {
  return static_cast<std::size_t>(std::ranges::count_if(text, utf::utf_traits<char>::is_lead));
}

}  // namespace

std::string valid_utf8(std::string_view text) {
  std::string valid;
  while (!text.empty()) io::append_utf8(valid, consume_character(text));
  return valid;
}

std::string printable(std::string_view text) {
  std::string shown;
  while (!text.empty()) {
    const utf::code_point point = consume_character(text);
    if (point < 0x20 || (0x7F <= point && point < 0xA0)) {
      shown += point == '\n' ? "\\n" : point == '\t' ? "\\t" : fmt::format("\\x{:02x}", point);
    } else {
      io::append_utf8(shown, point);
    }
  }
  return shown;
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", readable(Wide{count}), noun, count == 1 ? "" : "s");
}

std::string listed(std::span<const std::string> items, std::size_t total,
                   std::string_view conjunction) {
  const bool cut_short = total > items.size();
  std::string list;
  for (std::size_t index = 0; index < items.size(); ++index) {
    if (index > 0)
      list += index + 1 == items.size() && !cut_short ? fmt::format(" {} ", conjunction) : ", ";
    list += items[index];
  }
  if (cut_short) list += fmt::format(" and {} more", readable(Wide{total - items.size()}));
  return list;
}

void write_paragraph(Output& out, std::string_view text) {
  const std::string shown = printable(text);
  std::string_view rest = shown;
  while (rest.size() > line_width) {
    std::size_t space = rest.rfind(' ', line_width);
    if (space == std::string_view::npos) space = rest.find(' ');
    if (space == std::string_view::npos) break;
    out.print("{}\n", rest.substr(0, space));
    rest.remove_prefix(space + 1);
  }
  out.print("{}\n", rest);
}

TextTable::TextTable(std::vector<Column> columns)
    : columns_(std::move(columns)), widths_(columns_.size()) {
  std::vector<std::string> titles;
  titles.reserve(columns_.size());
  for (const Column& column : columns_) titles.push_back(column.title);
  add_row(std::move(titles));
}

void TextTable::add_row(std::vector<std::string> cells) {
  for (std::size_t column = 0; column < columns_.size(); ++column) {
    cells.at(column) = printable(cells.at(column));
    widths_[column] = std::max(widths_[column], width_of(cells[column]));
  }
  rows_.push_back(std::move(cells));
}

void TextTable::write(Output& out) const {
  for (const auto& row : rows_) {
    std::string line;
    for (std::size_t column = 0; column < columns_.size(); ++column) {
      const std::string padding(widths_[column] - width_of(row[column]), ' ');
      line += "  ";
      line += columns_[column].align == Align::left ? row[column] + padding : padding + row[column];
    }
    out.print("{}\n", line.substr(0, line.find_last_not_of(' ') + 1));
  }
}

}  // namespace matlift::app
