#pragma once

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace matlift {

/// A named list of text cells: one buffer, and the offset in it at which each cell ends.
/// It never changes, and copies share the buffer.
class Column {
 public:
  Column(std::string name, std::initializer_list<std::string_view> cells);
  Column(std::string name, std::span<const std::string> cells);
  /// Views memory that `owner` keeps alive; without an owner, the memory must outlive every copy.
  /// `ends` must not decrease or pass the end of `text`.
  Column(std::string name, std::string_view text, std::span<const std::uint64_t> ends,
         std::shared_ptr<const void> owner = nullptr);

  const std::string& name() const { return name_; }
  std::size_t size() const { return ends_.size(); }
  std::string_view operator[](std::size_t row) const {
    const std::uint64_t begin = row == 0 ? 0 : ends_[row - 1];
    return {text_.data() + begin, ends_[row] - begin};
  }
  std::string_view text() const { return text_; }
  std::span<const std::uint64_t> ends() const { return ends_; }

  /// The same cells under another name.
  Column renamed(std::string name) const;

 private:
  std::string name_;
  std::string_view text_;
  std::span<const std::uint64_t> ends_;
  std::shared_ptr<const void> owner_;
};

/// Makes a Column one cell at a time.
class ColumnBuilder {
 public:
  std::size_t size() const { return ends_.size(); }
  void reserve(std::size_t cells, std::size_t bytes);
  void push_back(std::string_view cell) {
    text_.append(cell);
    ends_.push_back(text_.size());
  }
  /// Hands the cells over, and leaves the builder empty.
  Column finish(std::string name);

 private:
  std::string text_;
  std::vector<std::uint64_t> ends_;
};

/// What every file becomes, and what a matroid is made from: one row per element. Cheap to copy.
class Table {
 public:
  Table() = default;
  /// As many rows as the first column has cells.
  explicit Table(const std::vector<Column>& columns);
  /// `lines` is empty, or has each row's line in its file. Throws InputError if it, or a column,
  /// has another length than `rows`.
  Table(std::size_t rows, std::vector<Column> columns, std::vector<std::uint32_t> lines = {});

  /// The number of rows.
  std::size_t size() const { return rows_; }
  const std::vector<Column>& columns() const { return columns_; }
  /// The first column of exactly this name, or null.
  const Column* find(std::string_view name) const;
  /// The same, but throws an InputError that lists the columns if there is none.
  const Column& column(std::string_view name) const;
  /// The line on which a row starts in its file, counted from 1; 0 if that is not known.
  std::size_t line(std::size_t row) const;

  /// The nodes that a network's file declares, with or without edges; null if it declares none.
  /// The first column is "id": distinct names, as the edges' ends spell them. The others are
  /// attributes, such as "label", "x" and "y", or "longitude" and "latitude". Edges may also name
  /// nodes that are not listed here.
  const Table* nodes() const { return nodes_.get(); }

  Table with_nodes(Table nodes) const;
  /// Other columns for the same rows, lines and nodes.
  Table with_columns(std::vector<Column> columns) const;
  /// Only these rows, in this order, with their lines and all the nodes.
  Table with_rows(std::span<const std::uint32_t> rows) const;

 private:
  std::size_t rows_ = 0;
  std::vector<Column> columns_;
  // Where each row is on the next line, as in most files, the first one's is enough.
  std::uint32_t first_line_ = 0;
  std::shared_ptr<const std::vector<std::uint32_t>> lines_;
  std::shared_ptr<const Table> nodes_;
};

}  // namespace matlift
