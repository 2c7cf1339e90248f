#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include "read/text.hpp"

namespace matlift::read {

struct DotToken {
  /// A word is bare, and so may be a keyword. A symbol is an edge operator or one other character.
  enum Kind { end, word, string, symbol };
  Kind kind = end;
  std::string text;
  std::size_t line = 1;

  bool is_name() const { return kind == word || kind == string; }
  bool is_symbol(std::string_view wanted) const { return kind == symbol && text == wanted; }
  bool is_keyword(std::string_view wanted) const {
    return kind == word && equals_ignoring_case(text, wanted);
  }
};

/// Cuts Graphviz's DOT into tokens, without its comments. Throws LineError for what is left open.
class DotLexer {
 public:
  explicit DotLexer(std::string_view text) : rest_(text) { advance(); }

  const DotToken& peek() const { return token_; }

  DotToken take() {
    DotToken token = std::move(token_);
    advance();
    return token;
  }

  /// Takes the next token if it is this symbol.
  bool accept(std::string_view symbol) {
    if (!token_.is_symbol(symbol)) return false;
    advance();
    return true;
  }

 private:
  static bool is_word_character(char c) {
    return is_letter(c) || is_digit(c) || c == '_' || c == '.' || !is_ascii(c);
  }

  void advance() {
    skip_space();
    token_ = {DotToken::end, "", line_};
    if (rest_.empty()) return;
    if (rest_.front() == '"') return read_quoted();
    if (rest_.front() == '<') return read_html();
    std::size_t length = word_length();
    token_.kind = length > 0 ? DotToken::word : DotToken::symbol;
    if (length == 0) length = rest_.starts_with("--") || rest_.starts_with("->") ? 2 : 1;
    token_.text = rest_.substr(0, length);
    rest_.remove_prefix(length);
  }

  void skip_space() {
    while (!rest_.empty()) {
      if (is_blank(rest_.front())) {
        skip(1);
      } else if (rest_.starts_with('#') || rest_.starts_with("//")) {
        skip(rest_.find('\n'));
      } else if (rest_.starts_with("/*")) {
        const std::size_t close = rest_.find("*/", 2);
        if (close == rest_.npos) refuse_line(line_, "a comment is not closed; close it with */");
        skip(close + 2);
      } else {
        return;
      }
    }
  }

  void skip(std::size_t length) {
    length = std::min(length, rest_.size());
    line_ += static_cast<std::size_t>(std::ranges::count(rest_.substr(0, length), '\n'));
    rest_.remove_prefix(length);
  }

  /// Also takes a number with an exponent, which DOT does not have but programs write.
  std::size_t word_length() const {
    const std::size_t sign = rest_.front() == '-' ? 1 : 0;
    if (sign == rest_.size()) return 0;
    const bool numeric = is_digit(rest_[sign]) || rest_[sign] == '.';
    if (sign == 1 && !numeric) return 0;
    std::size_t length = sign;
    for (; length < rest_.size(); ++length) {
      const bool signs_exponent = numeric && (rest_[length] == '-' || rest_[length] == '+') &&
                                  (rest_[length - 1] == 'e' || rest_[length - 1] == 'E') &&
                                  length + 1 < rest_.size() && is_digit(rest_[length + 1]);
      if (!is_word_character(rest_[length]) && !signs_exponent) break;
    }
    return length;
  }

  /// Only a quote and a line end can be escaped. "a" + "b" is one string.
  void read_quoted() {
    token_.kind = DotToken::string;
    for (bool more = true; more;) {
      std::size_t at = 1;
      for (; at < rest_.size() && rest_[at] != '"'; ++at) {
        if (rest_[at] != '\\' || at + 1 == rest_.size()) {
          token_.text += rest_[at];
        } else if (rest_[++at] != '\n') {
          token_.text += rest_[at] == '"' ? "\"" : rest_.substr(at - 1, 2);
        }
      }
      if (!rest_.starts_with('"') || at == rest_.size())
        refuse_line(line_, "a quoted text is not complete; close its quote");
      skip(at + 1);
      skip_space();
      more = consume(rest_, "+");
      skip_space();
      if (more && rest_.empty())
        refuse_line(line_, "the file ends after '+'; fetch the whole file");
    }
  }

  void read_html() {
    std::size_t depth = 0;
    for (std::size_t at = 0; at < rest_.size(); ++at) {
      if (rest_[at] == '<') ++depth;
      if (rest_[at] != '>' || --depth > 0) continue;
      token_.kind = DotToken::string;
      token_.text = rest_.substr(1, at - 1);
      return skip(at + 1);
    }
    refuse_line(line_, "a text in angle brackets is not closed; close it with '>'");
  }

  std::string_view rest_;
  std::size_t line_ = 1;
  DotToken token_;
};

}  // namespace matlift::read
