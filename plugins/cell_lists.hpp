/// For the plugins whose cells hold lists.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

namespace matlift::plugin {

inline std::string_view without_blanks(std::string_view text) {
  constexpr std::string_view blanks = " \t\r\n";
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

/// The items between any of the `separators`, without blanks around them. Empty ones are left out.
inline std::vector<std::string_view> list_items(std::string_view cell,
                                                std::string_view separators) {
  std::vector<std::string_view> items;
  while (!cell.empty()) {
    const std::size_t length = std::min(cell.find_first_of(separators), cell.size());
    const std::string_view item = without_blanks(cell.substr(0, length));
    if (!item.empty()) items.push_back(item);
    cell.remove_prefix(std::min(length + 1, cell.size()));
  }
  return items;
}

}  // namespace matlift::plugin
