#include "core/table.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include <matlift/core/errors.hpp>

namespace matlift {
namespace {

template <class Cells>
Column build_column(std::string name, const Cells& cells) {
  ColumnBuilder builder;
  for (const auto& cell : cells) builder.push_back(cell);
  return builder.finish(std::move(name));
}

void require_rows(const std::vector<Column>& columns, std::size_t rows) {
  for (const Column& column : columns) {
    if (column.size() == rows) continue;
    throw InputError(fmt::format("column '{}' has {} cells for {} rows; give one for each",
                                 column.name(), column.size(), rows));
  }
}

}  // namespace

Column::Column(std::string name, std::initializer_list<std::string_view> cells)
    : Column(build_column(std::move(name), cells)) {}

Column::Column(std::string name, std::span<const std::string> cells)
    : Column(build_column(std::move(name), cells)) {}

Column::Column(std::string name, std::string_view text, std::span<const std::uint64_t> ends,
               std::shared_ptr<const void> owner)
    : name_(std::move(name)), text_(text), ends_(ends), owner_(std::move(owner)) {}

Column Column::renamed(std::string name) const {
  return {std::move(name), text_, ends_, owner_};
}

void ColumnBuilder::reserve(std::size_t cells, std::size_t bytes) {
  ends_.reserve(cells);
  text_.reserve(bytes);
}

Column ColumnBuilder::finish(std::string name) {
  const auto owner = std::make_shared<const ColumnBuilder>(std::exchange(*this, {}));
  return {std::move(name), owner->text_, owner->ends_, owner};
}

Table::Table(const std::vector<Column>& columns)
    : Table(columns.empty() ? 0 : columns.front().size(), columns) {}

Table::Table(std::size_t rows, std::vector<Column> columns, std::vector<std::uint32_t> lines)
    : rows_(rows), columns_(std::move(columns)) {
  require_rows(columns_, rows_);
  if (lines.empty()) return;
  if (lines.size() != rows_) {
    throw InputError(
        fmt::format("there are {} lines for {} rows; give one for each", lines.size(), rows_));
  }
  const auto skips = [](std::uint32_t line, std::uint32_t next) { return next != line + 1; };
  if (lines.front() > 0 && std::ranges::adjacent_find(lines, skips) == lines.end()) {
    first_line_ = lines.front();
  } else {
    lines_ = std::make_shared<const std::vector<std::uint32_t>>(std::move(lines));
  }
}

std::size_t Table::line(std::size_t row) const {
  if (first_line_ > 0) return first_line_ + row;
  return lines_ ? (*lines_)[row] : 0;
}

const Column* Table::find(std::string_view name) const {
  const auto found = std::ranges::find(columns_, name, &Column::name);
  return found == columns_.end() ? nullptr : &*found;
}

const Column& Table::column(std::string_view name) const {
  if (const Column* found = find(name)) return *found;
  std::string names;
  for (const Column& other : columns_) names += (names.empty() ? "" : ", ") + other.name();
  throw InputError(fmt::format("there is no column '{}'; the columns are: {}", name, names));
}

Table Table::with_nodes(Table nodes) const {
  Table table = *this;
  table.nodes_ = std::make_shared<const Table>(std::move(nodes));
  return table;
}

Table Table::with_columns(std::vector<Column> columns) const {
  require_rows(columns, rows_);
  Table table = *this;
  table.columns_ = std::move(columns);
  return table;
}

Table Table::with_rows(std::span<const std::uint32_t> rows) const {
  std::vector<Column> columns;
  columns.reserve(columns_.size());
  for (const Column& column : columns_) {
    ColumnBuilder builder;
    builder.reserve(rows.size(), column.text().size());
    for (const std::uint32_t row : rows) builder.push_back(column[row]);
    columns.push_back(builder.finish(column.name()));
  }
  std::vector<std::uint32_t> lines;
  if (lines_ || first_line_ > 0) {
    lines.reserve(rows.size());
    for (const std::uint32_t row : rows) lines.push_back(static_cast<std::uint32_t>(line(row)));
  }
  Table table(rows.size(), std::move(columns), std::move(lines));
  table.nodes_ = nodes_;
  return table;
}

}  // namespace matlift
