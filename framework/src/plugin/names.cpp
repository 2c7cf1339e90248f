#include <algorithm>
#include <limits>
#include <optional>

#include <matlift/core/detail/lists.hpp>
#include <matlift/plugin/names.hpp>

#include "core/name_index.hpp"
#include "core/text.hpp"

namespace matlift::plugin {
namespace {

constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

/// The value of a name that is a whole number without a sign or leading zeros, or else `none`.
std::uint32_t value_of(std::string_view name) {
  if (name.empty() || name.size() > std::numeric_limits<std::uint32_t>::digits10) return none;
  if (name[0] == '0' && name.size() > 1) return none;
  std::uint32_t value = 0;
  for (const char digit : name) {
    if (!is_digit(digit)) return none;
    value = 10 * value + static_cast<std::uint32_t>(digit - '0');
  }
  return value;
}

/// Most large files count their nodes from 0 or 1. An array then does the work of a hash table.
std::optional<NumberedEnds> number_counted_ends(const Column& sources, const Column& targets) {
  const std::size_t size = sources.size();
  NumberedEnds ends;
  ends.sources.reserve(size);
  ends.targets.reserve(size);
  std::uint32_t highest = 0;
  for (std::size_t row = 0; row < size; ++row) {
    highest = std::max(highest, ends.sources.emplace_back(value_of(sources[row])));
    highest = std::max(highest, ends.targets.emplace_back(value_of(targets[row])));
    if (highest > 2 * size) return std::nullopt;
  }
  Renumbering number(std::size_t{highest} + 1);
  for (std::size_t row = 0; row < size; ++row) {
    ends.sources[row] = number(ends.sources[row]);
    ends.targets[row] = number(ends.targets[row]);
  }
  ends.node_count = number.originals().size();
  return ends;
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  return trim(text);
}

Names::Names() : index_(std::make_unique<NameIndex>()) {}
Names::~Names() = default;

std::uint32_t Names::number(std::string_view name) {
  return index_->insert(name);
}

NumberedEnds number_ends(const Rows& rows) {
  if (auto counted = number_counted_ends(rows.column("source"), rows.column("target"))) {
    return std::move(*counted);
  }
  std::vector<matlift::Column> ends;
  for (const Column& column : {rows.column("source"), rows.column("target")}) {
    ends.emplace_back(column.name(), column.text(), column.ends());
  }
  NumberedEdges edges = number_edges(Table(ends));
  return {edges.nodes.size(), std::move(edges.sources), std::move(edges.targets)};
}

}  // namespace matlift::plugin
