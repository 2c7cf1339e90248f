#include "write/text_layout.hpp"

#include <boost/locale/utf.hpp>

#include "write/elements/fields.hpp"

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

void write_table(Output& out, const Fields& fields, ElementSpan rows) {
  std::vector<std::string> lines(rows.size() + 1);
  for (const Field& field : fields) {
    std::vector<std::string> cells{printable(field.name)};
    for (const Element row : rows) cells.push_back(printable(field.value(row)));
    const std::size_t width = width_of(std::ranges::max(cells, {}, width_of));
    for (std::size_t line = 0; line < lines.size(); ++line) {
      const std::string padding(width - width_of(cells[line]), ' ');
      lines[line] +=
          "  " + (field.type == Field::Type::text ? cells[line] + padding : padding + cells[line]);
    }
  }
  for (const std::string& line : lines)
    out.print("{}\n", line.substr(0, line.find_last_not_of(' ') + 1));
}

}  // namespace matlift
