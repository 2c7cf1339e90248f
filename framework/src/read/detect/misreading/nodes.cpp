/// Nodes that are no nodes, or that were meant as one.

#include "core/name_index.hpp"
#include "read/decimal.hpp"
#include "read/detect/misreading.hpp"
#include "read/encoding.hpp"

namespace matlift::read {
namespace {

using Ends = std::array<const Column*, 2>;

/// Na is an element and Nan a province, so those two count only as programs write them.
bool marks_missing_value(std::string_view name) {
  return !is_digit(name.back()) && name != "Na" && name != "Nan" &&
         is_one_of(name, {"na",     "n/a",     "n.a.",    "#n/a",      "<na>",    "nan",    "null",
                          "<null>", "(null)",  "none",    "\\n",       "-",       "--",     "?",
                          "#ref!",  "#value!", "missing", "undefined", "unknown", "(blank)"});
}

/// A spreadsheet saves 123456789012 as 1.23457E+11.
bool has_lost_digits(std::string_view name) {
  constexpr int longest_shown = 11;
  if (name.find("E+") == name.npos || name.find_first_of(".,") != 1) return false;
  const auto number = parse_decimal(name, name[1]);
  return number && number->exponent > 0 && number->magnitude() >= longest_shown;
}

/// Whether the name is its own likeness at a glance, as "17" and "n17" are.
bool is_plain_name(std::string_view name) {
  if (is_digit(name.front()))
    return std::ranges::all_of(name, is_digit) && (name.size() == 1 || name.front() != '0');
  const auto is_plain = [](char c) { return (c >= 'a' && c <= 'z') || is_digit(c) || c == '_'; };
  return std::ranges::all_of(name, is_plain) && !marks_missing_value(name);
}

std::size_t first_row_with(const Ends& ends, std::string_view name) {
  const auto has_name = [&](auto row) {
    return (*ends[0])[row] == name || (*ends[1])[row] == name;
  };
  return find_row(0, ends[0]->size(), has_name).value_or(ends[0]->size());
}

void refuse_false_node(const Ends& ends, std::string_view name) {
  const bool is_missing = marks_missing_value(name);
  if (!is_missing && !has_lost_digits(name)) return;
  refuse_row(first_row_with(ends, name), "the node {} {}, or give {} if it is a node's name",
             shown(name),
             is_missing ? "seems to mark a missing value; delete the rows that have it"
                        : "may have lost digits in a spreadsheet, which would join several nodes; "
                          "save the names as text",
             option("names", "exact"));
}

}  // namespace

std::string likeness(std::string_view name) {
  constexpr int most_zeros = 20;
  const std::string folded = fold(trim(name));
  auto number = parse_decimal(folded, '.');
  // "1,2" and "1,20" are more often two points of a grid than one number.
  if (!number && folded.ends_with(",0")) number = parse_decimal(folded, ',');
  if (number && !number->cut) {
    const char* sign = number->negative ? "-" : "";
    if (number->exponent < 0 || number->exponent > most_zeros)
      return fmt::format("{}{}e{}", sign, number->digits, number->exponent);
    return fmt::format("{}{}{:0<{}}", sign, number->digits, "", number->exponent);
  }
  std::string shared;
  bool follows_blank = false;
  for (const char c : folded) {
    // "1 23" is not "12 3".
    if (follows_blank && is_digit(c) && !shared.empty() && is_digit(shared.back())) shared += ' ';
    follows_blank = is_blank(c);
    if (!follows_blank) shared += c;
  }
  if (shared.ends_with('.')) shared.pop_back();
  return shared;
}

std::optional<Table> settle_names(const Ends& ends, const Input& input,
                                  std::optional<NodeNames> rule, std::vector<std::string>& notes) {
  const Table* nodes = input.table.nodes();
  // The nodes of a map are gathered from its edges.
  const bool are_declared =
      nodes != nullptr && !is_one_of(input.format, {"geojson", "table", "xlsx"});
  if (rule == NodeNames::exact || (are_declared && !rule)) return std::nullopt;
  if (!are_declared && all_cells(*ends[0], is_plain_name) && all_cells(*ends[1], is_plain_name))
    return std::nullopt;

  NameIndex names;
  const auto ids =
      nodes != nullptr ? names.insert(nodes->columns().front()) : std::vector<std::uint32_t>();
  const std::array numbers{names.insert(*ends[0]), names.insert(*ends[1])};
  for (std::uint32_t node = 0; node < names.size() && !are_declared; ++node)
    refuse_false_node(ends, names.name(node));

  NameIndex likenesses;
  std::vector<std::uint32_t> firsts;  // For each likeness, the first name that has it.
  std::vector<std::uint32_t> usual;   // For each name, the first of its likeness.
  for (std::uint32_t node = 0; node < names.size(); ++node) {
    const std::string_view name = names.name(node);
    // "a" and "A" differ on purpose.
    const auto kind = likenesses.insert(name.size() == 1 && !rule ? name : likeness(name));
    if (kind == firsts.size()) firsts.push_back(node);
    usual.push_back(firsts[kind]);
    if (usual[node] == node || rule) continue;
    refuse_row(first_row_with(ends, name),
               "{} and {} may be one node; give {} if they are, or {} if they are two",
               shown(names.name(usual[node])), shown(name), option("names", "loose"),
               option("names", "exact"));
  }
  if (firsts.size() == names.size()) return std::nullopt;

  notes.push_back(counted(names.size() - firsts.size(), "other spelling") +
                  " of a node joined to it");
  std::vector<Column> columns;
  for (const std::size_t side : {0U, 1U}) {
    const auto name_at = [&](std::size_t row) { return names.name(usual[numbers[side][row]]); };
    columns.push_back(make_column(ends[side]->name(), ends[side]->size(), name_at));
  }
  const Table table = input.table.with_columns(std::move(columns));
  const auto kept = rows_where(ids.size(), [&](auto row) { return usual[ids[row]] == ids[row]; });
  return nodes != nullptr ? table.with_nodes(nodes->with_rows(kept)) : table;
}

}  // namespace matlift::read
