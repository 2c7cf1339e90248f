#include "plugin/host/spelling.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>

namespace matlift::host {
namespace {

bool same_letter(char left, char right) {
  return std::tolower(static_cast<unsigned char>(left)) ==
         std::tolower(static_cast<unsigned char>(right));
}

/// Levenshtein's distance ignoring case, one row of its table at a time.
std::size_t edit_distance(std::string_view from, std::string_view to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  for (const char letter : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (same_letter(letter, to[j - 1]) ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string suggestion(std::string_view typed, const std::vector<std::string>& names) {
  const auto distance = [&](const std::string& name) { return edit_distance(typed, name); };
  const auto nearest = std::ranges::min_element(names, {}, distance);
  // Two allows for a swap of neighbours, but would turn any short word into any other.
  const std::size_t tolerated = typed.size() < 4 ? 1 : std::max<std::size_t>(2, typed.size() / 3);
  if (nearest == names.end() || distance(*nearest) > tolerated) return "";
  return " (did you mean '" + *nearest + "'?)";
}

std::string in_words(const std::vector<std::string>& names) {
  std::string words;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (i > 0) words += i + 1 < names.size() ? ", " : " and ";
    words += names[i];
  }
  return words;
}

}  // namespace matlift::host
