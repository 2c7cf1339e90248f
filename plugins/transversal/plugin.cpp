#include <fmt/format.h>

#include <matlift/plugin/plugin.hpp>
#include <matlift/transversal/transversal_matroid.hpp>

#include "../cell_lists.hpp"

namespace matlift::plugin {
namespace {

/// The first of the usual separators that the column has. With a second, either could be part of a
/// name, as in "mon, 9:00|tue, 9:00".
char usual_separator(const Column& cells) {
  char found = 0;
  for (std::size_t row = 0; row < cells.size(); ++row) {
    const std::string_view cell = cells[row];
    // A list of numbers in JSON or GML has spaces between them.
    const bool has_numbers = cell.find_first_not_of("0123456789 ") == cell.npos;
    for (const char mark : std::string_view(has_numbers ? " " : "|,;")) {
      if (trimmed(cell).find(mark) == cell.npos) continue;
      if (found != 0 && mark != found) {
        cells.reject(row,
                     fmt::format("one separator between all slots, not both '{}' and '{}'; name "
                                 "it with the parameter 'separator'",
                                 found, mark));
      }
      found = mark;
    }
  }
  return found == 0 ? '|' : found;
}

/// Without the marks of a list that a program printed, such as ['mon', 'tue'].
std::string_view bare(std::string_view text, std::string_view opening, std::string_view closing) {
  text = trimmed(text);
  const std::size_t kind = text.size() < 2 ? text.npos : opening.find(text.front());
  return kind != text.npos && text.back() == closing[kind] ? text.substr(1, text.size() - 2) : text;
}

std::unique_ptr<Matroid> make_transversal(const Rows& rows, const Parameters& parameters) {
  const Column cells = rows.column("slots");
  const bool detects = parameters.text("separator") == "auto";
  const std::string separator =
      detects ? std::string(1, usual_separator(cells)) : parameters.text("separator");
  if (separator.size() != 1) parameters.reject("separator", "one character, or auto");
  Names names;
  std::vector<std::vector<std::uint32_t>> slots_of(rows.size());
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (const std::string_view name :
         list_items(detects ? bare(cells[row], "[{(", "]})") : cells[row], separator)) {
      slots_of[row].push_back(names.number(detects ? bare(name, "'\"", "'\"") : name));
    }
  }
  return make_transversal_matroid(slots_of);
}

}  // namespace
}  // namespace matlift::plugin

MATLIFT_MATROID_PLUGIN({
    .name = "transversal",
    .summary = "a set is independent if each element can have a slot of its own",
    .columns = {{"slots", "the slots that the element accepts, such as s1|s4"}},
    .parameters = {{"separator", "auto",
                    "the character between slots; auto finds |, a comma or a semicolon"}},
    .make = matlift::plugin::make_transversal,
    .meaning = "The lightest base is the lightest choice of as many elements as can each be given "
               "a slot of their own.",
})
