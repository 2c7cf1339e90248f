#include <array>
#include <charconv>
#include <cmath>
#include <utility>

#include <matlift/problem/problem.hpp>

#include "core/table.hpp"

namespace matlift {
namespace {

constexpr std::size_t longest_number = sizeof "-2.2250738585072014e-308";

template <class Number>
std::shared_ptr<const Column> as_text(std::string name, std::span<const Number> cells) {
  ColumnBuilder column;
  std::array<char, longest_number> text{};
  for (const Number cell : cells) {
    // As a node, 100000.0 must be the 100000 of a column of integers, and not 1e+05.
    const auto number = static_cast<double>(cell);
    const bool is_whole = std::abs(number) < 0x1p53 && number == std::trunc(number);
    const auto digits = [&](auto it) { return std::to_chars(text.data(), &text.back(), it).ptr; };
    char* const end = is_whole ? digits(static_cast<std::int64_t>(cell)) : digits(cell);
    column.push_back({text.data(), std::isnan(cell) ? text.data() : end});
  }
  return std::make_shared<Column>(column.finish(std::move(name)));
}

}  // namespace

ColumnData::ColumnData(std::string name, std::span<const std::string> cells)
    : column_(std::make_shared<Column>(std::move(name), cells)) {}

ColumnData::ColumnData(std::string name, std::initializer_list<std::string_view> cells)
    : column_(std::make_shared<Column>(std::move(name), cells)) {}

ColumnData::ColumnData(std::string name, std::span<const double> cells)
    : column_(as_text(std::move(name), cells)) {}

ColumnData::ColumnData(std::string name, std::span<const std::int64_t> cells)
    : column_(as_text(std::move(name), cells)) {}

}  // namespace matlift
