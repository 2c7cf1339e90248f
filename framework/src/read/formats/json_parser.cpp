#include "read/formats/json_parser.hpp"

#include <algorithm>
#include <iterator>
#include <optional>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "read/formats/readers.hpp"
#include "read/limits.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

using Json = nlohmann::json;

/// Feeds the parser, and tells how far it has read: its events carry no position.
struct WatchedIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  reference operator*() const { return *at; }
  WatchedIterator& operator++() {
    *watch = at++;
    return *this;
  }
  bool operator==(const WatchedIterator& other) const { return at == other.at; }

  const char* at;
  const char** watch;
};

/// The length of the string or comment that starts `text`, or 0.
std::size_t opaque_length(std::string_view text) {
  if (text.starts_with("//")) return std::min(text.find('\n'), text.size());
  if (text.starts_with("/*")) return std::min(text.find("*/", 2), text.size() - 2) + 2;
  if (!text.starts_with('"')) return 0;
  std::size_t at = 1;
  while (at < text.size() && text[at] != '"') at += text[at] == '\\' ? 2U : 1U;
  return std::min(at + 1, text.size());
}

bool closes_next(std::string_view text) {
  const auto* next = std::ranges::find_if_not(text, is_blank);
  return next != text.end() && (*next == ']' || *next == '}');
}

/// Quotes Python's NaN and Infinity, and drops a comma after the last item. Lines stay as they are.
/// Gives nothing if there is no such thing.
std::optional<std::string> standard_json(std::string_view text) {
  std::string result;
  std::size_t copied = 0;
  const auto replace = [&](std::size_t at, std::size_t length, std::string_view by) {
    result.append(text.substr(copied, at - copied)).append(by);
    copied = at + length;
  };
  for (std::size_t at = 0; at < text.size(); at = std::max(at + 1, copied)) {
    const char c = text[at];
    if (c == '"' || c == '/') {
      at += std::max<std::size_t>(opaque_length(text.substr(at)), 1) - 1;
    } else if (c == ',' && closes_next(text.substr(at + 1))) {
      replace(at, 1, "");
    } else if (c == 'N' || c == 'I' || c == '-') {
      for (const std::string_view word : {"NaN", "Infinity", "-Infinity"}) {
        if (text.substr(at).starts_with(word))
          replace(at, word.size(), fmt::format("\"{}\"", word));
      }
    }
  }
  if (copied == 0) return std::nullopt;
  return std::move(result.append(text.substr(copied)));
}

}  // namespace

/// Takes the events of nlohmann::json's SAX parser.
class JsonParser::Events {
 public:
  explicit Events(JsonParser& reader) : reader_(reader) {}

  bool null() { return value(""); }
  bool boolean(bool flag) { return value(flag ? "true" : "false"); }
  bool number_integer(Json::number_integer_t number) { return value(std::to_string(number)); }
  bool number_unsigned(Json::number_unsigned_t number) { return value(std::to_string(number)); }
  /// Keeps the digits as written, but for "12.0", which as an id means node 12.
  bool number_float(Json::number_float_t /*rounded*/, std::string_view digits) {
    return value(digits.ends_with(".0") ? digits.substr(0, digits.size() - 2) : digits);
  }
  bool string(const std::string& text) { return value(text); }
  static bool binary(const Json::binary_t& /*bytes*/) { return true; }
  bool key(const std::string& name) {
    reader_.key_ = name;
    return true;
  }
  bool start_object(std::size_t /*size*/) { return open(false); }
  bool start_array(std::size_t /*size*/) { return open(true); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool parse_error(std::size_t /*offset*/, const std::string& /*token*/,
                   const Json::exception& error) {
    std::string_view cause = error.what();
    if (reader_.depth_ == 0 && cause.find("unexpected '{'") != cause.npos) {
      refuse_line(reader_.line(),
                  "a second JSON value starts here; for JSON Lines, put commas between the lines "
                  "and [ ] around them");
    }
    const std::size_t dash = cause.find(" - ");
    cause.remove_prefix(dash == cause.npos ? cause.find(']') + 2 : dash + 3);
    cause = cause.substr(0, std::min(cause.find("; last read"), cause.find(" parsing '")));
    refuse_line(reader_.line(), "the JSON is broken ({}); fetch the whole file, or correct it",
                cause);
  }

 private:
  bool value(std::string_view text) {
    reader_.value(text);
    return true;
  }

  bool open(bool is_array) {
    if (reader_.depth_ >= reader_.limits_.max_nesting)
      check_nesting(reader_.depth_ + 1, reader_.line(), reader_.limits_);
    reader_.open(is_array);
    ++reader_.depth_;
    return true;
  }

  bool close() {
    --reader_.depth_;
    reader_.close();
    return true;
  }

  JsonParser& reader_;
};

void JsonParser::parse(std::string_view text) {
  const auto standard = standard_json(text);
  if (standard) text = *standard;
  position_ = counted_ = text.data();
  Events events(*this);
  Json::sax_parse(WatchedIterator{text.data(), &position_},
                  WatchedIterator{text.data() + text.size(), &position_}, &events,
                  Json::input_format_t::json, /*strict=*/true, /*ignore_comments=*/true);
}

std::size_t JsonParser::line() {
  line_ += static_cast<std::size_t>(std::count(counted_, position_, '\n'));
  counted_ = position_;
  return line_;
}

bool looks_like_json(std::string_view text) {
  const auto skip_space = [&] {
    while ((text = trim(text)).starts_with('/') && opaque_length(text) > 0)
      text.remove_prefix(opaque_length(text));
  };
  skip_space();
  const bool is_object = consume(text, "{");
  if (!is_object && !consume(text, "[")) return false;
  skip_space();
  return !text.empty() &&
         std::string_view(is_object ? "\"}" : "{[]").find(text.front()) != text.npos;
}

}  // namespace matlift::read
