/// A DataFrame as pandas' to_json() writes it. The orientation "records" is a plain list of edges.
#include <vector>

#include "core/name_index.hpp"
#include "read/column_names.hpp"
#include "read/formats/json_parser.hpp"
#include "read/formats/readers.hpp"
#include "read/formats/table_builder.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

/// {"weight": {"0": 4, "1": 6}, ...}: each member is a column, with its cells by the rows' index.
/// Also looks for the signs of the other layout.
class ByColumns final : public JsonParser {
 public:
  using JsonParser::JsonParser;

  TableBuilder table{"rows", limits()};
  std::vector<std::string> columns;
  bool has_plain_member = false;

  bool is_by_rows() const { return has_rows_ && !columns.empty(); }

 private:
  void open(bool is_array) override {
    if (depth() == 1) {
      column_ = table.column(member_ = key());
      has_rows_ |= is_array && member_ == "data";
      is_list_ = is_array;
      place_ = 0;
    }
    if (depth() == 2) start_cell();
  }
  void value(std::string_view text) override {
    has_plain_member |= depth() < 2;
    if (depth() == 2 && member_ == "columns") columns.emplace_back(text);
    if (depth() == 2) start_cell();
    if (depth() >= 2 && !is_by_rows()) table.set(row_, column_, text);
  }

  void start_cell() {
    row_ = index_.insert(is_list_ ? std::to_string(place_++) : key());
    if (row_ == table.size()) table.add_row(line());
  }

  NameIndex index_;
  std::string member_;
  bool has_rows_ = false;
  bool is_list_ = false;
  std::size_t place_ = 0;
  std::size_t column_ = 0;
  std::size_t row_ = 0;
};

/// {"columns": [...], "data": [[...], ...]}.
class ByRows final : public JsonParser {
 public:
  ByRows(const std::vector<std::string>& names, const ReadLimits& limits)
      : JsonParser(limits), names_(names) {}

  TableBuilder table{"rows", limits()};

 private:
  void open(bool is_array) override {
    if (depth() == 1) in_data_ = key() == "data";
    if (!in_data_) return;
    if (depth() == 2) {
      if (!is_array) refuse_data_row();
      table.add_row(line());
      cells_ = 0;
    }
    if (depth() == 3) ++cells_;
  }
  void close() override {
    if (in_data_ && depth() == 2 && cells_ != names_.size()) refuse_data_row();
    if (depth() == 1) in_data_ = false;
  }
  void value(std::string_view text) override {
    if (!in_data_) return;
    if (depth() == 3) ++cells_;
    if (depth() == 2 || cells_ > names_.size()) refuse_data_row();
    table.set(names_[cells_ - 1], text);
  }

  [[noreturn]] void refuse_data_row() {
    refuse_line(
        line(),
        "a row of \"data\" is not a list of {}, one for each of the \"columns\"; correct it",
        counted(names_.size(), "value"));
  }

  const std::vector<std::string>& names_;
  bool in_data_ = false;
  std::size_t cells_ = 0;
};

}  // namespace

std::optional<Table> read_json_frame(const std::string& text, const Request& options) {
  ByColumns first(options.limits);
  first.parse(text);
  if (first.is_by_rows()) {
    ByRows second(first.columns, options.limits);
    second.parse(text);
    return second.table.finish();
  }
  const Table table = first.table.finish();
  // Any object of objects has this shape, so the names must show that its members are columns.
  if (first.has_plain_member || count_role_names(column_names(table), options.known_columns) == 0)
    return std::nullopt;
  return table;
}

}  // namespace matlift::read
