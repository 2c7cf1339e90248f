/// Paragraphs for a terminal, with users' own text made safe to show.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/text.hpp"
#include "write/output.hpp"

namespace matlift {

/// The first few of a list, or all of a short one.
template <class Item>
std::span<const Item> first_of(const std::vector<Item>& items, std::size_t most) {
  return std::span(items).first(std::min(items.size(), most));
}

/// Writes a paragraph, broken at spaces into lines that fit a terminal.
void write_paragraph(Output& out, std::string_view text);

inline void write_paragraphs(Output& out, const std::vector<std::string>& texts) {
  for (const std::string& text : texts) write_paragraph(out, text);
}

}  // namespace matlift
