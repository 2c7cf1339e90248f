/// GML (Himsolt, "GML: A portable Graph File Format"): keys, each with a value or a list in
/// brackets.

#include "read/formats/readers.hpp"
#include "read/formats/table_builder.hpp"

namespace matlift::read {
namespace {

struct Token {
  enum Kind { end, open, close, word, string };
  Kind kind;
  std::string_view text;
  std::size_t line;
};

/// Takes the first token off `rest`, which starts on `line`.
Token take_token(std::string_view& rest, std::size_t& line) {
  while (!rest.empty() && (is_blank(rest.front()) || rest.front() == '#')) {
    if (rest.front() == '\n') ++line;
    rest.remove_prefix(rest.front() == '#' ? std::min(rest.find('\n'), rest.size()) : 1);
  }
  if (rest.empty()) return {Token::end, "", line};
  const auto take = [&](std::size_t length) {
    return std::exchange(rest, rest.substr(length)).substr(0, length);
  };
  if (rest.front() == '[') return {Token::open, take(1), line};
  if (rest.front() == ']') return {Token::close, take(1), line};
  if (rest.front() == '"') {
    const std::size_t close = rest.find('"', 1);
    if (close == rest.npos) refuse_line(line, "a quote is not closed; close it");
    const std::string_view text = take(close + 1).substr(1, close - 1);
    return {Token::string, text, std::exchange(line, line + count_line_ends(text))};
  }
  const auto* end = std::ranges::find_if(
      rest, [](char c) { return is_blank(c) || c == '[' || c == ']' || c == '"'; });
  return {Token::word, take(static_cast<std::size_t>(end - rest.begin())), line};
}

/// The entities of ISO 8859-1, on which GML is built, from U+00A0 on.
constexpr std::string_view latin_entities =
    "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo "
    "not shy reg macr deg plusmn sup2 sup3 acute micro para middot "
    "cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde "
    "Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml "
    "ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc "
    "Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil "
    "egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute "
    "ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml ";

/// The character that "amp", "ouml" or "#228" stands for, or 0.
char32_t entity_value(std::string_view name) {
  static const std::map<std::string_view, char32_t> named{
      {"amp", '&'}, {"quot", '"'}, {"lt", '<'}, {"gt", '>'}, {"apos", '\''}};
  if (named.contains(name)) return named.at(name);
  if (!consume(name, "#")) {
    std::string_view rest = latin_entities;
    for (char32_t value = U'\u00A0'; value <= U'\u00FF'; ++value) {
      if (take_word(rest) == name) return value;
    }
    return 0;
  }
  const int base = consume(name, "x") || consume(name, "X") ? 16 : 10;
  std::uint32_t value = 0;
  const bool whole = std::from_chars(name.begin(), name.end(), value, base).ptr == name.end();
  return whole && value <= 0x10FFFF && (value < 0xD800 || value > 0xDFFF) ? value : 0;
}

std::string unescape(std::string_view text) {
  constexpr std::size_t longest_entity = 10;
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t length =
        text[at] == '&' ? text.substr(at, longest_entity).find(';') : text.npos;
    const char32_t value = length == text.npos ? 0 : entity_value(text.substr(at + 1, length - 1));
    if (value == 0) {
      plain += text[at];
    } else {
      append_utf8(plain, value);
      at += length;
    }
  }
  return plain;
}

/// Ids are integers, so +2 and 02 are node 2.
std::string plain_integer(std::string_view word) {
  std::string_view digits = word;
  const bool negative = !consume(digits, "+") && consume(digits, "-");
  if (!parse_count(digits)) return std::string(word);
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size() - 1));
  return std::string(negative && digits != "0" ? "-" : "").append(digits);
}

/// A key and its value. If the value opens a list, the list's items follow.
struct Item {
  Token key;
  Token value;
};

class GmlReader {
 public:
  GmlReader(std::string_view text, const ReadLimits& limits) : rest_(text), limits_(limits) {}

  /// Moves into the next list called "graph".
  bool find_graph() {
    while (const auto item = next_item()) {
      if (item->value.kind != Token::open) continue;
      if (equals_ignoring_case(item->key.text, "graph")) return true;
      read_list(nullptr);
    }
    return false;
  }

  void read(Input& input) {
    if (!find_graph())
      refuse_input("there is no 'graph [ ... ]'; add it, or name the right {}", option("format"));
    while (const auto item = next_item()) {
      const auto is = [&](std::string_view key) {
        return equals_ignoring_case(item->key.text, key);
      };
      if (item->value.kind == Token::open) {
        TableBuilder* table = is("edge") ? &edges_ : is("node") ? &nodes_ : nullptr;
        if (table != nullptr) table->add_row(item->key.line);
        read_list(table);
      } else if (is("directed")) {
        input.directed = is_one_of(item->value.text, {"1", "true"});
      }
    }
    if (find_graph()) input.doubts.push_back(several_graphs);
    attach_nodes(edges_.finish(), nodes_.finish(), input, "label");
  }

 private:
  /// Nothing at the end of a list, or of the file.
  std::optional<Item> next_item() {
    const Token key = take_token(rest_, line_);
    if (key.kind == Token::end && open_lines_.empty()) return std::nullopt;
    if (key.kind == Token::close && !open_lines_.empty()) {
      open_lines_.pop_back();
      return std::nullopt;
    }
    const Token value = take_token(rest_, line_);
    if (value.kind == Token::end && !open_lines_.empty()) {
      refuse_line(value.line,
                  "the file ends before the '[' of line {} is closed; fetch the whole file",
                  open_lines_.back());
    }
    if (key.kind != Token::word || is_digit(key.text.front()) || value.kind == Token::end ||
        value.kind == Token::close) {
      refuse_line(key.line,
                  "{} is not a key with a value; put text that has spaces in quotes, and check the "
                  "brackets",
                  shown(key.text));
    }
    if (value.kind == Token::open) {
      open_lines_.push_back(value.line);
      check_nesting(open_lines_.size(), value.line, limits_);
    }
    return Item{key, value};
  }

  /// Reads to the end of the list that just opened, into the last row of `table` if there is one.
  /// A key in an inner list gets a name such as "graphics.x".
  void read_list(TableBuilder* table) {
    std::string path;
    std::vector<std::size_t> lengths;
    for (const std::size_t depth = open_lines_.size(); open_lines_.size() >= depth;) {
      const auto item = next_item();
      if (table == nullptr) continue;
      if (!item) {
        if (!lengths.empty()) lengths.pop_back();
        continue;
      }
      path.resize(lengths.empty() ? 0 : lengths.back());
      path += item->key.text;
      if (item->value.kind == Token::open) {
        lengths.push_back((path += '.').size());
      } else if (item->value.kind == Token::word &&
                 (table == &nodes_ ? path == "id" : path == "source" || path == "target")) {
        table->set(path, plain_integer(item->value.text));
      } else if (item->value.text != "_networkx_list_start") {
        table->set(path, unescape(item->value.text));
      }
    }
  }

  std::string_view rest_;
  std::size_t line_ = 1;
  const ReadLimits& limits_;
  std::vector<std::size_t> open_lines_;
  TableBuilder edges_{"edges", limits_, {"source", "target"}};
  TableBuilder nodes_{"nodes", limits_, {"id"}};
};

}  // namespace

void read_gml(std::string& text, const Request& options, Input& input) {
  GmlReader(text, options.limits).read(input);
}

bool looks_like_gml(std::string_view text) {
  constexpr std::size_t sampled_bytes = 1 << 16;  // Only keys such as Creator precede the graph.
  return GmlReader(text.substr(0, sampled_bytes), {}).find_graph();
}

}  // namespace matlift::read
