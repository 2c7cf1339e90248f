#include "read/formats/json_parser.hpp"

#include <iterator>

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

/// Takes the events of nlohmann::json's SAX parser.
class JsonWalk final : JsonCursor {
 public:
  JsonWalk(const ReadLimits& limits, const std::function<void(JsonCursor&)>& visit)
      : limits_(limits), visit_(visit) {}

  void parse(std::string_view json) {
    position_ = counted_ = json.data();
    Json::sax_parse(WatchedIterator{json.data(), &position_},
                    WatchedIterator{json.data() + json.size(), &position_}, this,
                    Json::input_format_t::json, /*strict=*/true, /*ignore_comments=*/true);
  }

  bool null() { return meet(value); }
  bool boolean(bool flag) { return meet(value, flag ? "true" : "false"); }
  bool number_integer(Json::number_integer_t number) { return meet(value, std::to_string(number)); }
  bool number_unsigned(Json::number_unsigned_t number) {
    return meet(value, std::to_string(number));
  }
  /// Keeps the digits as written, but for "12.0", which as an id means node 12.
  bool number_float(Json::number_float_t /*rounded*/, std::string_view digits) {
    return meet(value, digits.ends_with(".0") ? digits.substr(0, digits.size() - 2) : digits);
  }
  bool string(const std::string& characters) { return meet(value, characters); }
  static bool binary(const Json::binary_t& /*bytes*/) { return true; }
  bool key(const std::string& name) {
    path.back().key = name;
    return true;
  }
  bool start_object(std::size_t /*size*/) { return meet(object); }
  bool start_array(std::size_t /*size*/) { return meet(array); }
  bool end_object() { return meet(end_of_object); }
  bool end_array() { return meet(end_of_array); }

  bool parse_error(std::size_t /*offset*/, const std::string& /*token*/,
                   const Json::exception& error) {
    std::string_view cause = error.what();
    if (path.empty() && cause.find("unexpected '{'") != cause.npos) {
      refuse_line(line(),
                  "a second JSON value starts here; for JSON Lines, put commas between the lines "
                  "and [ ] around them");
    }
    const std::size_t dash = cause.find(" - ");
    cause.remove_prefix(dash == cause.npos ? cause.find(']') + 2 : dash + 3);
    cause = cause.substr(0, std::min(cause.find("; last read"), cause.find(" parsing '")));
    refuse_line(line(), "the JSON is broken ({}); fetch the whole file, or correct it", cause);
  }

 private:
  bool meet(Event met, std::string_view its_text = "") {
    event = met;
    text = its_text;
    if (opens() && depth() >= limits_.max_nesting) check_nesting(depth() + 1, line(), limits_);
    if (closes()) {
      path.pop_back();
    } else if (!path.empty()) {
      ++path.back().count;
    }
    visit_(*this);
    if (opens()) path.push_back({event == array});
    return true;
  }

  const ReadLimits& limits_;
  const std::function<void(JsonCursor&)>& visit_;
};

}  // namespace

void walk_json(std::string_view text, const ReadLimits& limits,
               const std::function<void(JsonCursor&)>& visit) {
  const auto standard = standard_json(text);
  JsonWalk(limits, visit).parse(standard ? *standard : text);
}

const std::string& JsonCursor::name_from(std::size_t level, std::string_view start, char joint) {
  for (name_ = start; level < depth(); ++level) {
    if (!is_array(level) && !name_.empty()) name_ += joint;
    name_ += path[level].key;
  }
  return name_;
}

std::size_t JsonCursor::line() {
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
