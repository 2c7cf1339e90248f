#include "read/column_names.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "read/encoding.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

struct EndNames {
  std::string_view first;
  std::string_view second;
  /// Whether the two name ends without a word such as "node" beside them.
  bool alone = true;
};

/// In order of preference.
constexpr std::array<EndNames, 19> end_names{{
    {"source", "target"},
    {"from", "to"},
    {"u", "v"},
    {"src", "dst"},
    {"origin", "destination"},
    {"source", "destination"},
    {"src", "dest"},
    {"src", "tgt"},
    {"origin", "dest"},
    {"orig", "dest"},
    {"tail", "head"},
    {"start", "end"},
    {"v1", "v2"},
    {"i", "j"},
    {"1", "2", false},
    {"0", "1", false},
    {"a", "b", false},
    {"f", "t", false},
    {"init", "term", false},
}};

constexpr std::array<std::string_view, 16> node_words{
    "node",    "nodeid",    "id",   "name",   "vertex",  "bus",      "city", "site",
    "station", "stationid", "stop", "stopid", "airport", "junction", "end",  "point"};

struct Partner {
  std::string target;
  std::size_t preference;
};

/// For each key that can name a source, the keys of the targets that go with it.
const std::multimap<std::string, Partner>& partners() {
  static const auto all = [] {
    std::multimap<std::string, Partner> pairs;
    const auto add = [&](std::string source, std::string target) {
      pairs.emplace(std::move(source), Partner{std::move(target), pairs.size()});
    };
    for (const auto& [first, second, alone] : end_names) {
      if (alone) add(std::string(first), std::string(second));
    }
    for (const auto& [first, second, alone] : end_names) {
      for (const std::string_view word : node_words) {
        add(std::string(word).append(first), std::string(word).append(second));
        add(std::string(first).append(word), std::string(second).append(word));
      }
    }
    return pairs;
  }();
  return all;
}

bool is_unit(std::string_view role, std::string_view word) {
  consume(word, "in");
  if (is_one_of(word, {"s", "usd", "eur", "euro", "euros", "gbp", "chf", "dollars"})) return true;
  // "cost_km" is a cost for each kilometre, and "length_min" may be the least of several.
  return role != "cost" &&
         is_one_of(word, {"mm",      "cm",     "m",         "km",         "meter",     "meters",
                          "metre",   "metres", "kilometer", "kilometers", "kilometre", "kilometres",
                          "ft",      "feet",   "yd",        "yards",      "mi",        "mile",
                          "miles",   "nm",     "nmi",       "ms",         "sec",       "seconds",
                          "minutes", "h",      "hours",     "kg",         "lb"});
}

/// The usual name of a weight, a cost or a limit that starts the key, or nothing.
std::string_view leading_role(std::string_view key) {
  std::string_view found = key.starts_with("cost")    ? "cost"
                           : key.starts_with("limit") ? "limit"
                                                      : "";
  for (const std::string_view name : weight_names) {
    if (key.starts_with(name)) found = name;  // "distance" comes after "dist".
  }
  return found;
}

/// The name's key, without the unit that may follow the name of a role.
std::string key_without_unit(std::string_view name) {
  std::string key = name_key(name);
  const std::string_view role = leading_role(key);
  if (!role.empty() && is_unit(role, key.substr(role.size()))) key = role;
  return key;
}

}  // namespace

std::string unit_in_name(std::string_view name) {
  std::string letters = fold(name);
  std::erase_if(letters, [](char c) { return !is_letter(c); });
  const std::string_view role = leading_role(letters);
  std::string_view unit = std::string_view(letters).substr(role.size());
  if (role.empty() || unit == "s" || !is_unit(role, unit)) return "";
  consume(unit, "in");
  return std::string(unit);
}

std::string name_key(std::string_view name) {
  const std::string folded = fold(name);
  name = trim(folded);
  if (name.ends_with(')') || name.ends_with(']')) {
    const std::size_t unit = name.find_first_of("([");
    if (unit != 0) name = trim(name.substr(0, unit));
  }
  std::string key(name);
  std::erase_if(key, [](char c) { return is_blank(c) || c == '_' || c == '-' || c == '.'; });
  return key;
}

std::vector<const Column*> matching_columns(const Table& table, std::string_view name) {
  std::array<std::vector<const Column*>, 4> by_fit;
  const std::string key = name_key(name);
  for (const Column& column : table.columns()) {
    if (column.name() == name) by_fit[0].push_back(&column);
    if (equals_ignoring_case(column.name(), name)) by_fit[1].push_back(&column);
    if (name_key(column.name()) == key) by_fit[2].push_back(&column);
    if (key_without_unit(column.name()) == key) by_fit[3].push_back(&column);
  }
  return *std::find_if(by_fit.begin(), by_fit.end() - 1, [](auto& fit) { return !fit.empty(); });
}

const Column* find_column(const Table& table, std::string_view name) {
  const auto columns = matching_columns(table, name);
  return columns.empty() ? nullptr : columns.front();
}

const Column* find_weights(const Table& table) {
  for (const std::string_view name : weight_names) {
    if (const Column* column = find_column(table, name)) return column;
  }
  return nullptr;
}

std::optional<std::array<std::size_t, 2>> find_ends(std::span<const std::string> names) {
  std::vector<std::string> keys(names.size());
  std::ranges::transform(names, keys.begin(), name_key);
  std::optional<std::array<std::size_t, 2>> ends;
  std::set<std::size_t> tried;  // Or else many columns of one name would take quadratic time.
  std::size_t best = partners().size();
  for (std::size_t source = 0; source < keys.size(); ++source) {
    for (auto [at, end] = partners().equal_range(keys[source]); at != end; ++at) {
      if (at->second.preference >= best || !tried.insert(at->second.preference).second) continue;
      const auto target = std::ranges::find(keys, at->second.target);
      if (target == keys.end()) continue;
      best = at->second.preference;
      ends = {source, static_cast<std::size_t>(target - keys.begin())};
    }
  }
  return ends;
}

bool are_clearly_end_names(std::string_view source, std::string_view target) {
  return !source.empty() && is_letter(source.back()) &&
         is_one_of(source, {"source", "from", "src", "origin"}) &&
         find_ends(std::array{std::string(source), std::string(target)});
}

std::vector<std::string> column_names(const Table& table) {
  std::vector<std::string> names(table.columns().size());
  std::ranges::transform(table.columns(), names.begin(), &Column::name);
  return names;
}

std::size_t count_role_names(std::span<const std::string> cells,
                             std::span<const std::string> known) {
  std::vector<std::string> roles{"cost", "limit", "id", "wkt", "geometry"};
  roles.insert(roles.end(), weight_names.begin(), weight_names.end());
  for (const std::string& name : known) roles.push_back(name_key(name));
  const auto ends = find_ends(cells);
  std::size_t count = 0;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const bool is_end = ends && (i == ends->front() || i == ends->back());
    if (is_end || std::erase(roles, name_key(cells[i])) > 0 ||
        std::erase(roles, key_without_unit(cells[i])) > 0)
      ++count;
  }
  return count;
}

bool resembles(std::string_view name, std::string_view wanted) {
  const std::string have = name_key(name);
  const std::string want = name_key(wanted);
  constexpr std::size_t shortest = 3;   // One slip turns a shorter name into too many others.
  constexpr std::size_t longest = 64;   // The edit distance takes quadratic time.
  constexpr std::size_t long_word = 8;  // Still recognisable after two slips.
  const auto [least, most] = std::minmax({have.size(), want.size()});
  if (least < shortest || most > longest) return false;
  return have.find(want) != have.npos ||
         edit_distance(have, want) <= (want.size() < long_word ? 1 : 2);
}

}  // namespace matlift::read
