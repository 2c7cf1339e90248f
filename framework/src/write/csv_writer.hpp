#pragma once

#include <optional>
#include <string_view>
#include <utility>

#include <matlift/core/numbers.hpp>

#include "write/output.hpp"

namespace matlift {

/// Streams UTF-8 with commas, quoted as in RFC 4180.
class CsvWriter {
 public:
  explicit CsvWriter(Output& out) : out_(out) {}

  /// As spreadsheet_text() gives it.
  CsvWriter& text(std::string_view value);
  CsvWriter& texts(std::initializer_list<std::string_view> values);
  /// As decimal() writes it. An absent value leaves the cell empty.
  CsvWriter& number(const std::optional<Rational>& value);
  void end_row();

 private:
  void separate() {
    if (std::exchange(row_started_, true)) out_.write(',');
  }

  Output& out_;
  bool row_started_ = false;
};

}  // namespace matlift
