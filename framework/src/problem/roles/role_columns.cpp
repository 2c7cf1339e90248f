#include <fmt/ranges.h>

#include "problem/plan_format.hpp"
#include "problem/roles/steps.hpp"

namespace matlift {
namespace {

/// An option's value in a message, in quotes if a shell would need them.
std::string as_value(const std::string& value) {
  const bool is_bare = std::ranges::all_of(value, [](char c) {
    return is_letter(c) || is_digit(c) ||
           std::string_view("_-.%/").find(c) != std::string_view::npos;
  });
  return is_bare ? value : '\'' + printable(value) + '\'';
}

/// The one column that `name` means, or null. `chooser` is the remedy when it means several.
const Column* single_column(const Table& table, std::string_view name, std::string_view chooser) {
  const auto columns = read::matching_columns(table, name);
  if (columns.size() < 2) return columns.empty() ? nullptr : columns.front();
  const std::string& first = columns[0]->name();
  const std::string& second = columns[1]->name();
  if (first == second || chooser.empty()) {
    refuse_input("two columns are named {}; rename one, in the file or with {}", shown(name),
                 option("columns"));
  }
  refuse_input("both {} and {} could be the column {}; choose one with {}", shown(first),
               shown(second), shown(name), chooser);
}

const Column& named_column(const Table& table, std::string_view name, std::string_view chooser) {
  if (const Column* column = single_column(table, name, chooser)) return *column;
  const auto names = read::column_names(table);
  const auto close =
      std::ranges::find_if(names, [&](auto& it) { return read::resembles(it, name); });
  const std::string missing =
      chooser.empty() ? fmt::format("the matroid needs a column {}", shown(name))
                      : fmt::format("there is no column {} for {}", shown(name), chooser);
  const std::string remedy = close != names.end() ? fmt::format("did you mean {}?", shown(*close))
                             : chooser.empty()
                                 ? "add it, or rename the columns with " + option("columns")
                                 : "name one of them";
  refuse_input("{}: the columns are {}; {}", missing, listed_names(names), remedy);
}

Ends named_ends(const Table& table, std::span<const std::string> names) {
  const auto joined = [](auto pieces) { return fmt::format("{}", fmt::join(pieces, ",")); };
  if (names.size() < 2) {
    refuse_input("{} must name two columns, as in {}", option("ends", shown(joined(names))),
                 option("ends", "from,to"));
  }
  // A list that was typed falls apart where a name itself holds a comma.
  std::size_t first = 1;
  for (std::size_t count = 2; count < names.size(); ++count) {
    if (table.find(joined(names.first(count))) != nullptr) first = count;
  }
  const std::array ends{&named_column(table, trim(joined(names.first(first))), option("ends")),
                        &named_column(table, trim(joined(names.subspan(first))), option("ends"))};
  if (ends[0] == ends[1])
    throw InputError(option("ends") + " names one column twice; name two columns");
  return ends;
}

void choose_ends(const Table& table, const ProblemOptions& options, RoleColumns& roles,
                 std::vector<std::string>& warnings) {
  const auto names = read::column_names(table);
  const auto usual = read::find_ends(names);
  if (!options.ends.empty()) {
    roles.ends = named_ends(table, options.ends);
    roles.other_ends = usual && std::ranges::any_of(*usual, [&](std::size_t position) {
                         return std::ranges::count(*roles.ends, &table.columns()[position]) == 0;
                       });
    if (!roles.other_ends) return;
    warnings.push_back(fmt::format("{} takes the place of the columns {} and {}", option("ends"),
                                   shown(names[usual->front()]), shown(names[usual->back()])));
  } else if (usual) {
    roles.ends = {single_column(table, names[usual->front()], option("ends")),
                  single_column(table, names[usual->back()], option("ends"))};
  }
}

void choose_matroid_columns(const Table& table, std::span<const std::string> names,
                            RoleColumns& roles) {
  for (const std::string& name : names) {
    if (name != "source" && name != "target") {
      roles.matroid.emplace_back(name, &named_column(table, name, ""));
    } else if (roles.ends) {
      roles.matroid.emplace_back(name, name == "source" ? roles.ends->front() : roles.ends->back());
    } else {
      refuse_input(
          "no two columns name an edge's ends, as source and target do: the columns are {}; name "
          "them with {}, or use {} if the first row is data",
          listed_names(read::column_names(table)), option("ends", "A,B"), option("no-header"));
    }
  }
}

bool is_end(const Column* column, const RoleColumns& roles) {
  return roles.ends && std::ranges::count(*roles.ends, column) > 0;
}

/// Rows with a release and a deadline are jobs, and only those of one unit of time form a matroid.
void require_unit_jobs(const Table& table, std::span<const std::string> names) {
  const auto reads = [&](std::string_view name) { return std::ranges::count(names, name) > 0; };
  if (!reads("release") || !reads("deadline") || reads("duration")) return;
  for (const Column& column : table.columns()) {
    const std::string key = read::name_key(column.name());
    if (key.find("duration") == key.npos && !key.starts_with("processingtime") &&
        !is_one_of(key, {"dur", "proctime", "runtime"}))
      continue;
    for (std::size_t row = 0; row < column.size(); ++row) {
      if (column[row].empty() || read::same_number(read::split_unit(column[row]).number, "1"))
        continue;
      refuse_row(row,
                 "the job has the duration {} in column {}, but only jobs that each take one unit "
                 "of time form a matroid; split it into such jobs, or rename the column with {} if "
                 "it means something else",
                 shown(column[row]), shown(column.name()), option("columns"));
    }
  }
}

NumberSource from_column(const Table& table, const std::string& text,
                         const read::NumberRole& role) {
  if (table.find(text) != nullptr) return {&named_column(table, text, option(role.noun))};
  const auto [name, factor] = split_factor(text);
  const Column& column = named_column(table, name, option(role.noun));
  if (factor == 0) return {nullptr, 0, false, "0"};
  return {&column, std::nullopt, false, text, factor};
}

NumberSource from_option(const Table& table, const Source& source, const read::NumberRole& role,
                         const RoleColumns& roles) {
  const std::string& text = source.text();
  if (role.may_be_missing && read::is_missing(trim(text)) && table.find(text) == nullptr) return {};
  if (!source.constant() || (source.is_share() && !role.may_be_missing)) {
    return from_column(table, text, role);
  }
  if (*source.constant() < 0 && !role.may_be_negative) {
    throw InputError(option(role.noun, shown(text)) + " is negative; make it 0 or more");
  }
  if (const Column* column = table.find(text); column != nullptr && !is_end(column, roles)) {
    refuse_input(
        "{} is both a number and the name of a column; give {} for the column, or {} for the "
        "number",
        shown(text), option(role.noun, as_value("1*" + text)),
        option(role.noun, as_value("+" + text)));
  }
  return {nullptr, source.constant(), source.is_share(), text};
}

void choose_quotas(const Table& table, const std::string& text, RoleColumns& roles) {
  const auto [group, most] = split_quota(text);
  roles.group = &named_column(table, group, option("quota"));
  const auto number = Rational::parse(most);
  if (number && (*number < 0 || !number->is_whole())) {
    refuse_input("the {} of {} is no count; give a whole number of 0 or more, or a column",
                 shown(most), option("quota"));
  }
  roles.quota = {number ? nullptr : &named_column(table, most, option("quota")), number, false,
                 most};
}

bool is_used(const Column& column, const RoleColumns& roles) {
  return roles.holds_names(column) || roles.holds_numbers(column) || &column == roles.quota.column;
}

/// The first column that has one of the names, unless ids, quotas or the matroid have taken it.
NumberSource from_names(const Table& table, std::span<const std::string_view> names,
                        const read::NumberRole& role, const RoleColumns& roles) {
  for (const std::string_view name : names) {
    const Column* column = single_column(table, name, option(role.noun));
    if (column == nullptr || column == roles.quota.column) continue;
    if (name == role.noun || !roles.holds_names(*column)) return {column};
  }
  return {};
}

/// Says so if an option leaves unused the column that would have filled its role.
void mention_override(const Table& table, std::span<const std::string_view> names,
                      std::string_view role, const Source& source, const RoleColumns& roles,
                      std::vector<std::string>& warnings) {
  if (source.text().empty()) return;
  std::vector<const Column*> alike;
  for (const std::string_view name : names) {
    if (alike.empty()) alike = read::matching_columns(table, name);
  }
  // Of several that fit the name the option has chosen one, as the user was asked to.
  if (alike.empty() || std::ranges::any_of(alike, [&](auto* it) { return is_used(*it, roles); }))
    return;
  const Column* column = alike.front();
  if (read::all_cells(*column, read::is_missing)) return;
  std::size_t zeros = 0;
  for (std::size_t row = 0; row < column->size() && role == "limit"; ++row) {
    const std::string_view cell = (*column)[row];
    if (cell.starts_with('0') && cell.find_first_of("123456789") == cell.npos) ++zeros;
  }
  warnings.push_back(fmt::format(
      "{} takes the place of the column {}{}", option(role, as_value(source.text())),
      shown(column->name()),
      zeros == 0 ? ""
                 : fmt::format(", which protects {} with a limit of 0", counted(zeros, "row"))));
}

/// Whether the column numbers the rows. In a short table it may do so by chance.
bool is_index(const Column& column) {
  constexpr std::size_t beyond_chance = 10;
  const std::string key = read::name_key(column.name());
  return (column[0] == "0" || read::parse_count(column[0]) == 1) && read::counts_up(column) &&
         (column.size() > beyond_chance || key.ends_with("id") || key.starts_with("unnamed") ||
          is_one_of(key, {"", "column1", "#", "index", "no", "nr", "number", "row", "edge", "link",
                          "line"}));
}

/// The columns that no role has, and whose numbers are more than a count or a name for the rows.
std::vector<std::string> unused_numbers(const Table& table, const ProblemOptions& options,
                                        const RoleColumns& roles) {
  std::vector<std::string> names;
  for (const Column& column : table.columns()) {
    const bool is_name = is_one_of(column.name(), {"key", "id"}) || column.name() == options.label;
    const bool protects = column.name() == split_factor(options.protection_cost.text()).first &&
                          !column.name().empty();
    if (is_name || protects || is_end(&column, roles) || is_used(column, roles)) continue;
    if (read::is_mostly_numeric(column) && !is_index(column)) names.push_back(column.name());
  }
  return names;
}

bool is_filled(const NumberSource& source) {
  return source.column != nullptr || source.constant;
}

void default_to_one(NumberSource& source) {
  if (!is_filled(source)) source = {nullptr, 1, false, "1"};
}

[[noreturn]] void refuse_default(const read::NumberRole& role,
                                 std::span<const std::string> candidates) {
  refuse_input(
      "no column is named as the {0}, but the numbers in {1} could be it; choose one, as in {2}, "
      "or give {3} if there is none",
      role.noun, listed_names(candidates), option(role.noun, as_value(candidates.front())),
      option(role.noun, role.may_be_missing ? "none" : "1"));
}

/// Refuses limits that their column's name shows to be no amounts of weight.
void check_unit_of_limits(const RoleColumns& roles) {
  const std::string& name = roles.limit.column->name();
  if (name.find('%') != name.npos) {
    refuse_input(
        "the limits in {} seem to be shares, but a column holds amounts; give every weight one "
        "share with {}, or read them as amounts with {}",
        shown(name), option("limit", "P%"), option("limit", as_value(name)));
  }
  if (roles.weight.column == nullptr || roles.weight.scale() != 1) return;
  const std::string unit = read::unit_in_name(name);
  const std::string other = read::unit_in_name(roles.weight.column->name());
  if (unit.empty() || other.empty() || unit == other) return;
  refuse_input(
      "the limits in {} and the weights in {} differ in their unit; convert the limits with {}",
      shown(name), shown(roles.weight.column->name()), option("limit", as_value("FACTOR*" + name)));
}

/// Without costs, the weights are the price.
void complete_for_cuts(const Table& table, const ProblemOptions& options, RoleColumns& roles,
                       std::vector<std::string>& warnings) {
  const bool has_costs = is_filled(roles.cost);
  RoleColumns priced = roles;
  if (has_costs) {
    priced.weight = {};
  } else {
    roles.cost = roles.weight;
    roles.is_priced_by_weight = roles.cost.column != nullptr;
  }
  constexpr std::array<std::string_view, 2> prices{"cost", "weight"};
  mention_override(table, prices, "cost", options.cost, priced, warnings);
  if (!has_costs) {
    mention_override(table, prices, "weight", options.weight, priced, warnings);
  } else if (options.cost.text().empty() && !options.weight.text().empty()) {
    warnings.push_back(fmt::format(
        "{} is not used, because the column {} prices a cut; give {} instead", option("weight"),
        shown(roles.cost.column->name()), option("cost", as_value(options.weight.text()))));
  }
  if (const auto unused = unused_numbers(table, options, roles);
      !is_filled(roles.cost) && !unused.empty()) {
    warnings.push_back(
        fmt::format("every cost is 1, and the numbers in {} are not used; {} chooses a column",
                    listed_names(unused), option("cost", "NAME")));
  }
}

void complete_for_raises(const Table& table, const ProblemOptions& options, RoleColumns& roles,
                         std::vector<std::string>& warnings) {
  if (reading_of(options) == Model::Reading::none) return;
  mention_override(table, read::weight_names, "weight", options.weight, roles, warnings);
  mention_override(table, {&read::cost_role.noun, 1}, "cost", options.cost, roles, warnings);
  mention_override(table, {&read::limit_role.noun, 1}, "limit", options.limit, roles, warnings);
  if (options.limit.text().empty() && roles.limit.column != nullptr) check_unit_of_limits(roles);
  const auto unused = unused_numbers(table, options, roles);
  if (!is_filled(roles.weight) && !unused.empty()) refuse_default(read::weight_role, unused);
  if (!is_filled(roles.weight) && roles.cost.column != nullptr) {
    const std::string& name = roles.cost.column->name();
    refuse_input(
        "there are costs but no weights; give {} if {} is the cost of raising a weight, or {} and "
        "{} if it is the weight",
        option("weight", "1"), shown(name), option("weight", as_value(name)), option("cost", "1"));
  }
  for (const std::string& name : unused) {
    // A saved plan may be solved again.
    if (!is_filled(roles.cost) && read::resembles(name, "cost") && !is_plan_column(name))
      refuse_default(read::cost_role, {&name, 1});
    // Most tables of roads have a speed limit.
    if (options.limit.text().empty() && !is_filled(roles.limit) && read::resembles(name, "limit") &&
        !read::resembles(name, "speed"))
      refuse_default(read::limit_role, {&name, 1});
  }
}

}  // namespace

std::vector<read::Decimal> NumberSource::numbers(const read::NumberRole& role,
                                                 const read::Input& input,
                                                 std::vector<std::string>& notes) const {
  if (column == nullptr) return {};
  return read::read_numbers(*column, factor < 0, role, input, notes);
}

std::string NumberSource::prefix() const {
  return factor == 1 ? "" : factor == -1 ? "-" : lossless(factor) + '*';
}

bool RoleColumns::matroid_reads(const Column& column, std::string_view as) const {
  return std::ranges::any_of(
      matroid, [&](auto& it) { return it.second == &column && (as.empty() || it.first == as); });
}

std::pair<std::string_view, Rational> split_factor(std::string_view text) {
  text = trim(text);
  const auto number = [](std::string_view part) { return Source(std::string(part)).constant(); };
  if (const std::size_t first = text.find('*'); first != text.npos) {
    if (auto factor = number(text.substr(0, first))) return {trim(text.substr(first + 1)), *factor};
    const std::size_t last = text.rfind('*');
    if (auto factor = number(text.substr(last + 1))) {
      const bool is_negated = text.starts_with('-');
      return {trim(text.substr(0, last).substr(is_negated ? 1 : 0)),
              is_negated ? -*factor : *factor};
    }
  }
  const bool is_negated = text.size() > 1 && consume(text, "-");
  return {trim(text), is_negated ? -1 : 1};
}

std::array<std::string, 2> split_quota(std::string_view text) {
  const std::size_t equals = std::min(text.rfind('='), text.size());
  std::array parts{std::string(trim(text.substr(0, equals))),
                   std::string(trim(text.substr(std::min(equals + 1, text.size()))))};
  if (!parts[0].empty() && !parts[1].empty()) return parts;
  refuse_input("{} takes COLUMN=N, not {}; give one such as {}", option("quota"), shown(text),
               option("quota", "vendor=2"));
}

RoleColumns choose_columns(const Table& table, const ProblemOptions& options,
                           const std::vector<std::string>& matroid_columns,
                           std::vector<std::string>& warnings) {
  RoleColumns roles;
  choose_ends(table, options, roles, warnings);
  choose_matroid_columns(table, matroid_columns, roles);
  require_unit_jobs(table, matroid_columns);
  roles.id = options.id.empty() ? read::find_column(table, "id")
                                : &named_column(table, options.id, option("id"));
  if (!options.quota.empty()) choose_quotas(table, options.quota, roles);
  const auto choose = [&](const Source& source, const read::NumberRole& role,
                          std::span<const std::string_view> names) {
    return source.text().empty() ? from_names(table, names, role, roles)
                                 : from_option(table, source, role, roles);
  };
  roles.cost = choose(options.cost, read::cost_role, {&read::cost_role.noun, 1});
  roles.limit = choose(options.limit, read::limit_role, {&read::limit_role.noun, 1});
  // A length is no price, so a cut looks for the name "weight" alone.
  const std::size_t names =
      reading_of(options) == Model::Reading::cuts ? 1 : read::weight_names.size();
  roles.weight =
      choose(options.weight, read::weight_role, std::span(read::weight_names).first(names));
  (reading_of(options) == Model::Reading::cuts ? complete_for_cuts : complete_for_raises)(
      table, options, roles, warnings);
  default_to_one(roles.weight);
  default_to_one(roles.cost);
  return roles;
}

}  // namespace matlift
