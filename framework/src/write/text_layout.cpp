#include "write/text_layout.hpp"

#include <boost/locale/utf.hpp>

namespace matlift {
namespace {

namespace utf = boost::locale::utf;

constexpr std::size_t line_width = 100;

std::size_t width_of(std::string_view text) {
  return static_cast<std::size_t>(std::ranges::count_if(text, utf::utf_traits<char>::is_lead));
}

}  // namespace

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

void TextTable::write(Output& out) const {
  std::vector<std::string> lines(rows.size() + 1);
  for (std::size_t column = 0; column < columns.size(); ++column) {
    std::vector<std::string> cells{printable(columns[column].title)};
    for (const auto& row : rows) cells.push_back(printable(row.at(column)));
    const std::size_t width = width_of(std::ranges::max(cells, {}, width_of));
    for (std::size_t line = 0; line < lines.size(); ++line) {
      const std::string padding(width - width_of(cells[line]), ' ');
      lines[line] +=
          "  " + (columns[column].is_left_aligned ? cells[line] + padding : padding + cells[line]);
    }
  }
  for (const std::string& line : lines)
    out.print("{}\n", line.substr(0, line.find_last_not_of(' ') + 1));
}

}  // namespace matlift
