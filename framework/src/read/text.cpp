#include "read/text.hpp"

#include <algorithm>
#include <charconv>
#include <limits>

namespace matlift::read {

std::string_view take_word(std::string_view& text) {
  const auto* begin = std::ranges::find_if_not(text, is_blank);
  const auto* end = std::find_if(begin, text.end(), is_blank);
  text = {end, text.end()};
  return {begin, end};
}

void split_words(std::string_view text, Words& words) {
  words.clear();
  for (auto word = take_word(text); !word.empty(); word = take_word(text)) words.push_back(word);
}

std::string_view first_line(std::string_view text, std::string_view comment_marks) {
  Lines lines(text);
  return lines.next_filled(comment_marks) ? lines.text() : "";
}

bool starts_ignoring_case(std::string_view text, std::string_view prefix) {
  return equals_ignoring_case(text.substr(0, prefix.size()), prefix);
}

std::optional<std::uint64_t> parse_count(std::string_view text) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  if (text.empty() || end != text.end()) return std::nullopt;
  return error == std::errc() ? value : std::numeric_limits<std::uint64_t>::max();
}

std::size_t count_line_ends(std::string_view text) {
  std::size_t count = 0;
  for (auto at = text.find('\n'); at != text.npos; at = text.find('\n', at + 1)) ++count;
  return count;
}

bool Lines::next() {
  if (rest_.empty()) return false;
  const std::size_t length = std::min(rest_.find('\n'), rest_.size());
  line_ = trim(rest_.substr(0, length));
  rest_.remove_prefix(std::min(length + 1, rest_.size()));
  ++number_;
  return true;
}

bool Lines::next_words(Words& words, std::string_view comment_marks) {
  split_words(next_filled(comment_marks) ? line_ : "", words);
  return !words.empty();
}

std::string_view Lines::next_word(std::string_view comment_marks) {
  return line_.empty() && !next_filled(comment_marks) ? "" : take_word(line_);
}

bool Lines::next_filled(std::string_view comment_marks) {
  while (next()) {
    if (!line_.empty() && comment_marks.find(line_.front()) == std::string_view::npos) return true;
  }
  return false;
}

}  // namespace matlift::read
