/// NetworkX's edge list: on each line two nodes and a Python dictionary, or two tuples and values.

#include "read/decimal.hpp"
#include "read/formats/readers.hpp"
#include "read/formats/table_builder.hpp"

namespace matlift::read {
namespace {

/// Splits at the `separators` that are outside brackets and, if `strings`, outside quotes. Empty
/// parts are dropped. False if a bracket or a quote is left open.
bool split_outside(std::string_view text, std::string_view separators, bool strings, Words& parts) {
  parts.clear();
  std::ptrdiff_t depth = 0;
  char quote = 0;
  std::size_t begin = 0;
  const auto cut = [&](std::size_t end) {
    const std::string_view part = trim(text.substr(begin, end - begin));
    if (!part.empty()) parts.push_back(part);
    begin = end + 1;
  };
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    if (quote != 0) {
      if (c == '\\') ++at;
      if (c == quote) quote = 0;
    } else if (strings && (c == '\'' || c == '"')) {
      quote = c;
    } else if (c == '(' || c == '[' || c == '{') {
      ++depth;
    } else if (c == ')' || c == ']' || c == '}') {
      --depth;
    } else if (depth == 0 && std::ranges::count(separators, c) > 0) {
      cut(at);
    }
  }
  cut(text.size());
  return depth == 0 && quote == 0;
}

/// A Python literal as a cell: a string without its quotes, a NumPy scalar without its type.
std::string plain_value(std::string_view literal) {
  if (const std::size_t open = literal.find('(');
      literal.starts_with("np.") && open != literal.npos && literal.ends_with(')')) {
    literal = literal.substr(open + 1, literal.size() - open - 2);
  }
  if (literal == "None") return "";
  if (literal.size() < 2 || (literal.front() != '\'' && literal.front() != '"')) {
    return std::string(literal);
  }
  std::string text;
  for (std::size_t at = 1; at + 1 < literal.size(); ++at) {
    const char next = literal[at + 1];
    if (literal[at] == '\\' && (next == '\\' || next == '\'' || next == '"')) ++at;
    text += literal[at];
  }
  return text;
}

/// Where the dictionary starts: at the first brace that opens a key, or closes at once.
std::size_t find_dictionary(std::string_view line) {
  if (!line.ends_with('}')) return line.npos;
  return std::min({line.find("{'"), line.find("{\""), line.find("{}")});
}

bool split_nodes(std::string_view text, Words& nodes) {
  text = trim(text);
  std::string_view separator = text.find('\t') == text.npos ? " " : "\t";
  for (const std::string_view mark : {",", ";", "|"}) {
    if (text.ends_with(mark)) separator = mark;
  }
  split_outside(text, separator, false, nodes);
  return nodes.size() == 2;
}

bool is_tuple(std::string_view word) {
  return word.starts_with('(') && word.ends_with(')') && word.find(", ") != word.npos;
}

/// Whether the line is like "(0, 1) (1, 0) 4". With tabs between them, the parts are a table's.
bool split_tuples(std::string_view line, Words& parts) {
  return line.find('\t') == line.npos && split_outside(line, " ,", true, parts) &&
         parts.size() >= 2 && is_tuple(parts[0]) && is_tuple(parts[1]) &&
         std::all_of(parts.begin() + 2, parts.end(), is_number);
}

void read_tuples(std::string_view text, std::size_t width, const Request& options, Input& input) {
  TableBuilder edges("edges", options.limits);
  const auto& names = options.columns.empty() ? options.default_columns : options.columns;
  Words parts;
  for (Lines lines(text); lines.next_filled("#");) {
    if (!split_outside(lines.text(), " ,", true, parts) || parts.size() != width) {
      refuse_line(lines.number(), "the line is not two nodes and {}, as the first is; correct it",
                  counted(width - 2, "value"));
    }
    edges.add_row(lines.number());
    for (std::size_t i = 0; i < width; ++i) edges.set(column_name(names, i), parts[i]);
  }
  input.table = edges.finish();
  input.dialect = Dialect{' ', 0, false};
}

}  // namespace

void read_networkx(std::string& text, const Request& options, Input& input) {
  Words parts;
  if (split_tuples(first_line(text, "#"), parts))
    return read_tuples(text, parts.size(), options, input);
  TableBuilder edges("edges", options.limits, {"source", "target"});
  Words item;
  for (Lines lines(text); lines.next_filled("#");) {
    const std::string_view line = lines.text();
    const std::size_t brace = std::min(find_dictionary(line), line.size());
    if (!split_nodes(line.substr(0, brace), parts)) {
      refuse_line(lines.number(),
                  "the line is not two nodes and a dictionary; if names hold spaces, write the "
                  "list with delimiter=',' or as GraphML");
    }
    edges.add_row(lines.number(), {parts[0], parts[1]});
    if (brace == line.size()) continue;
    bool valid = split_outside(line.substr(brace + 1, line.size() - brace - 2), ",", true, parts);
    for (const std::string_view part : parts) {
      valid = valid && split_outside(part, ":", true, item) && item.size() == 2;
      if (valid) edges.set(attribute_column(plain_value(item[0])), plain_value(item[1]));
    }
    if (!valid) {
      refuse_line(lines.number(), "{} is not a dictionary such as {{'weight': 4}}; correct it",
                  shown(line.substr(brace)));
    }
  }
  input.table = edges.finish();
}

bool looks_like_networkx(std::string_view text) {
  const std::string_view line = first_line(text, "#");
  const std::size_t brace = find_dictionary(line);
  Words nodes;
  return split_tuples(line, nodes) ||
         (brace != line.npos && brace > 0 &&
          (line[brace - 1] == ' ' || split_nodes(line.substr(0, brace), nodes)));
}

}  // namespace matlift::read
