#include "read/formats/table_builder.hpp"

#include "read/decimal.hpp"
#include "read/limits.hpp"

namespace matlift::read {
namespace {

std::string_view separator_before(std::string_view item) {
  if (!is_number(item)) return "|";
  return item.size() < 3 ? " " : "  ";  // "1 200" would read as one number.
}

}  // namespace

TableBuilder::TableBuilder(std::string_view nouns, const ReadLimits& limits,
                           std::initializer_list<std::string_view> first_columns, Repeat repeat)
    : nouns_(nouns), repeat_(repeat), limits_(limits) {
  for (const std::string_view name : first_columns) column(name);
}

std::size_t TableBuilder::add_row(std::size_t line, std::initializer_list<std::string_view> cells) {
  check_elements(size() + 1, nouns_, line, limits_);
  lines_.push_back(static_cast<std::uint32_t>(line));
  for (std::size_t i = 0; i < cells.size(); ++i) set(size() - 1, i, std::data(cells)[i]);
  return size() - 1;
}

std::size_t TableBuilder::column(std::string_view name) {
  // A nested key stands once in the file, but is looked up for each value below it.
  constexpr std::size_t long_name = 64;
  if (name.size() > long_name) count_bytes(name.size());
  const std::size_t number = names_.insert(name);
  if (number == columns_.size()) {
    check_columns(number + 1, lines_.empty() ? 1 : lines_.back());
    columns_.emplace_back();
  }
  return number;
}

void TableBuilder::set(std::size_t row, std::size_t column, std::string_view text) {
  count_bytes(text.size() + sizeof(std::uint64_t));
  Cells& cells = columns_[column];
  if (!cells.rows.empty() || row != cells.values.size()) {
    if (cells.rows.empty()) cells.rows = all_rows(cells.values.size());
    cells.rows.push_back(static_cast<std::uint32_t>(row));
  }
  cells.values.push_back(text);
}

bool TableBuilder::is_set(std::string_view name) const {
  const auto number = names_.find(name);
  if (!number) return false;
  const Cells& cells = columns_[*number];
  return cells.rows.empty() ? cells.values.size() == size() : cells.rows.back() + 1 == size();
}

void TableBuilder::set_default(std::size_t column, std::string_view text) {
  if (columns_[column].fallback.empty()) columns_[column].fallback = text;
}

Table TableBuilder::finish() {
  const std::size_t rows = size();
  for (const Cells& cells : columns_) {
    const std::size_t gaps = rows - std::min(rows, cells.values.size());
    count_bytes(gaps * sizeof(std::uint64_t) + rows * cells.fallback.size());
  }
  std::vector<Column> columns;
  columns.reserve(columns_.size());
  for (Cells& cells : columns_) {
    const Column values = cells.values.finish(std::string(names_.name(columns.size())));
    columns.push_back(cells.rows.empty() && values.size() == rows ? values : spread(values, cells));
  }
  return {rows, std::move(columns), std::move(lines_)};
}

Column TableBuilder::spread(const Column& values, const Cells& cells) const {
  const auto row_of = [&](std::size_t value) {
    return cells.rows.empty() ? value : cells.rows[value];
  };
  std::vector<std::uint32_t> order = all_rows(values.size());
  if (!std::ranges::is_sorted(cells.rows)) std::ranges::stable_sort(order, {}, row_of);
  ColumnBuilder column;
  column.reserve(size(), values.text().size());
  std::string cell;
  auto next = order.begin();
  for (std::size_t row = 0; row < size(); ++row) {
    cell = cells.fallback;
    for (bool first = true; next != order.end() && row_of(*next) == row; ++next, first = false) {
      if (first || repeat_ == Repeat::replace) {
        cell.clear();
      } else {
        cell += separator_before(values[*next]);
      }
      cell += values[*next];
    }
    column.push_back(cell);
  }
  return column.finish(values.name());
}

void TableBuilder::count_bytes(std::uint64_t bytes) {
  check_bytes(bytes_ += bytes, "the table of attributes", limits_);
}

Table repeat_rows(const Table& table, std::span<const std::uint32_t> rows,
                  const ReadLimits& limits) {
  std::uint64_t bytes = 0;
  for (const Column& column : table.columns()) {
    for (const std::uint32_t row : rows) bytes += column[row].size() + sizeof(std::uint64_t);
    check_bytes(bytes, "the table of attributes", limits);
  }
  return table.with_rows(rows);
}

std::string_view attribute_column(std::string_view name, bool of_edge) {
  if (!of_edge) return name == "id" ? "data.id" : name;
  return name == "source" ? "data.source" : name == "target" ? "data.target" : name;
}

}  // namespace matlift::read
