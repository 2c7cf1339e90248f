#include "read/formats/records.hpp"

#include "read/limits.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

/// The quick way for the usual row, which is ASCII without blanks, quotes or comment marks. Returns
/// its length with the line end, or 0 for any other row.
std::size_t split_plain_row(std::string_view text, char delimiter, char quote,
                            std::vector<std::string_view>& cells) {
  for (std::size_t at = 0, start = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (c != delimiter && c != '\n') {
      if (c > '%' && is_ascii(c) && c != quote) continue;
      break;
    }
    if (cells.size() == most_columns) break;
    cells.emplace_back(text.data() + start, at - start);
    start = at + 1;
    if (c == '\n') return start;
  }
  cells.clear();
  return 0;
}

}  // namespace

bool Records::next() {
  while (!rest_.empty()) {
    read_row();
    if (std::ranges::any_of(cells_, [](std::string_view cell) { return !cell.empty(); }))
      return true;
  }
  return false;
}

void Records::read_row() {
  cells_.clear();
  if (!unescaped_.empty()) unescaped_.clear();
  line_ = next_line_;
  skip_padding();
  marked_ = rest_.starts_with('#') || rest_.starts_with('%');
  if (delimiter_ != ' ') {
    if (const std::size_t length = split_plain_row(rest_, delimiter_, quote_, cells_)) {
      rest_.remove_prefix(length);
      ++next_line_;
      return;
    }
  }
  for (;;) {
    if (delimiter_ == ' ') {
      // Edge lists allow a comment anywhere; "#7" could be a node.
      if (rest_.starts_with("# ") || rest_.starts_with("% ")) {
        rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
      }
      if (rest_.empty() || rest_.front() == '\n') break;
    }
    cells_.push_back(quote_ != 0 && rest_.starts_with(quote_) ? read_quoted() : read_plain());
    if (rest_.empty() || rest_.front() == '\n') break;
    if (cells_.size() >= most_columns) check_columns(cells_.size() + 1, line_);
    rest_.remove_prefix(1);
    skip_padding();
  }
  if (!rest_.empty()) rest_.remove_prefix(1);
  ++next_line_;
}

void Records::skip_padding() {
  while (rest_.starts_with(' ') || (rest_.starts_with('\t') && delimiter_ != '\t')) {
    rest_.remove_prefix(1);
  }
}

std::string_view Records::read_plain() {
  std::size_t length = 0;
  while (length < rest_.size() && !ends_cell(rest_[length])) ++length;
  const std::string_view cell(rest_.data(), length);
  rest_.remove_prefix(length);
  const auto is_solid = [](char c) { return is_ascii(c) && !is_blank(c); };
  return cell.empty() || (is_solid(cell.front()) && is_solid(cell.back())) ? cell : trim(cell);
}

std::string_view Records::read_quoted() {
  std::size_t close = rest_.find(quote_, 1);
  while (close != rest_.npos && close + 1 < rest_.size() && rest_[close + 1] == quote_) {
    close = rest_.find(quote_, close + 2);
  }
  std::size_t after = close == rest_.npos ? rest_.size() : close + 1;
  while (after < rest_.size() && !ends_cell(rest_[after]) && is_blank(rest_[after])) ++after;
  const std::string_view cell = rest_.substr(1, close - 1);
  const std::size_t line_ends = count_line_ends(cell);
  const bool closed = close != rest_.npos && (after == rest_.size() || ends_cell(rest_[after]));
  if (!closed || line_ends > 0) ++loosely_quoted_;
  if (closed) {
    ++quoted_;
    next_line_ += line_ends;
    rest_.remove_prefix(after);
    return unescape(cell);
  }
  if (close != rest_.npos && line_ends == 0) return read_plain();  // As in: "Big" Apple
  refuse_line(next_line_,
              "the quote that opens {} is not closed; close it, or use {} if quotes are plain text",
              shown(rest_.substr(0, rest_.find('\n'))), option("quote", "none"));
}

std::string_view Records::unescape(std::string_view cell) {
  if (cell.find(quote_) == cell.npos) return cell;
  std::string& text = unescaped_.emplace_back();
  for (std::size_t at = 0; at < cell.size(); at += cell[at] == quote_ ? 2U : 1U) text += cell[at];
  return text;
}

}  // namespace matlift::read
