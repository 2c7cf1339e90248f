#include "problem/roles/role_columns.hpp"

#include <algorithm>
#include <span>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/option_names.hpp"
#include "read/column_names.hpp"
#include "read/number_column.hpp"
#include "read/text.hpp"

namespace matlift {
namespace {

/// The one column that `name` means, or null. `chooser` is the remedy when it means several.
const Column* single_column(const Table& table, std::string_view name, std::string_view chooser) {
  const auto columns = read::matching_columns(table, name);
  if (columns.size() < 2) return columns.empty() ? nullptr : columns.front();
  const std::string& first = columns[0]->name();
  const std::string& second = columns[1]->name();
  if (first == second || chooser.empty()) {
    throw InputError(fmt::format("two columns are named {}; rename one, in the file or with {}",
                                 shown(name), option("columns")));
  }
  throw InputError(fmt::format("both {} and {} could be the column {}; choose one with {}",
                               shown(first), shown(second), shown(name), chooser));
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
  throw InputError(fmt::format("{}: the columns are {}; {}", missing, listed_names(names), remedy));
}

std::array<const Column*, 2> named_ends(const Table& table, std::span<const std::string> names) {
  const auto joined = [](auto pieces) { return fmt::format("{}", fmt::join(pieces, ",")); };
  if (names.size() < 2) {
    throw InputError(fmt::format("{} must name two columns, as in {}",
                                 option("ends", shown(joined(names))), option("ends", "from,to")));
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
      throw InputError(fmt::format(
          "no two columns name an edge's ends, as source and target do: the columns are {}; name "
          "them with {}, or use {} if the first row is data",
          listed_names(read::column_names(table)), option("ends", "A,B"), option("no-header")));
    }
  }
}

NumberSource of_column(const Column* column) {
  NumberSource source;
  source.column = column;
  return source;
}

NumberSource from_column(const Table& table, const std::string& text,
                         const read::NumberRole& role) {
  if (table.find(text) != nullptr) return of_column(&named_column(table, text, option(role.noun)));
  const auto [name, factor] = split_factor(text);
  const Column& column = named_column(table, name, option(role.noun));
  if (factor == 0) return {nullptr, 0, false, "0"};
  return {&column, std::nullopt, false, text, factor};
}

NumberSource from_option(const Table& table, const Source& source, const read::NumberRole& role,
                         std::vector<std::string>& warnings) {
  const std::string& text = source.text();
  if (role.may_be_missing && read::is_missing(trim(text)) && table.find(text) == nullptr) return {};
  if (!source.constant() || (source.is_share() && !role.may_be_missing)) {
    return from_column(table, text, role);
  }
  if (*source.constant() < 0 && !role.may_be_negative) {
    throw InputError(option(role.noun, shown(text)) + " is negative; make it 0 or more");
  }
  if (table.find(text) != nullptr) {
    warnings.push_back(
        fmt::format("{} is a constant; to use the column of that name, rename it with {}",
                    option(role.noun, text), option("columns")));
  }
  return {nullptr, source.constant(), source.is_share(), text};
}

bool holds_names(const Column& column, const RoleColumns& roles) {
  return &column == roles.id ||
         std::ranges::any_of(roles.matroid, [&](auto& entry) { return entry.second == &column; });
}

bool holds_numbers(const Column& column, const RoleColumns& roles) {
  const std::array used{roles.weight.column, roles.cost.column, roles.limit.column};
  return std::ranges::count(used, &column) > 0;
}

bool is_used(const Column& column, const RoleColumns& roles) {
  return holds_names(column, roles) || holds_numbers(column, roles);
}

/// The first column that has one of the names, unless the ids or the matroid have taken it.
NumberSource from_names(const Table& table, std::span<const std::string_view> names,
                        const read::NumberRole& role, const RoleColumns& roles) {
  for (const std::string_view name : names) {
    const Column* column = single_column(table, name, option(role.noun));
    if (column == nullptr) continue;
    if (name == role.noun || !holds_names(*column, roles)) return of_column(column);
  }
  return {};
}

/// Says so if an option leaves unused the column that would have filled its role.
void mention_override(const Table& table, std::span<const std::string_view> names,
                      std::string_view role, const Source& source, const RoleColumns& roles,
                      std::vector<std::string>& warnings) {
  if (source.text().empty()) return;
  const Column* column = nullptr;
  for (const std::string_view name : names) {
    if (column == nullptr) column = read::find_column(table, name);
  }
  if (column == nullptr || is_used(*column, roles)) return;
  // Of several that fit the name the option has chosen one, as the user was asked to.
  const auto alike = read::matching_columns(table, read::name_key(column->name()));
  if (std::ranges::any_of(alike, [&](auto* other) { return is_used(*other, roles); })) return;
  if (read::all_cells(*column, read::is_missing)) return;
  std::size_t zeros = 0;
  for (std::size_t row = 0; row < column->size() && role == "limit"; ++row) {
    const std::string_view cell = (*column)[row];
    if (cell.starts_with('0') && cell.find_first_of("123456789") == cell.npos) ++zeros;
  }
  warnings.push_back(fmt::format(
      "{} takes the place of the column {}{}", option(role, printable(source.text())),
      shown(column->name()),
      zeros == 0 ? ""
                 : fmt::format(", which protects {} with a limit of 0", counted(zeros, "row"))));
}

std::vector<std::string> unused_numeric_columns(const Table& table, const RoleColumns& roles) {
  std::vector<std::string> names;
  for (const Column& column : table.columns()) {
    const bool is_end = roles.ends && std::ranges::count(*roles.ends, &column) > 0;
    const bool is_index = &column == &table.columns().front() && read::counts_rows(column);
    if (is_end || is_index || column.name() == "key" || is_used(column, roles)) continue;
    if (read::is_numeric(column)) names.push_back(column.name());
  }
  return names;
}

/// Gives a role that nothing fills its default, and says so if a column may have been meant.
/// Returns whether it said so.
bool fall_back(NumberSource& source, const read::NumberRole& role,
               std::vector<std::string> candidates, bool any_name,
               std::vector<std::string>& warnings) {
  if (source.column != nullptr || source.constant) return false;
  if (!role.may_be_missing) source = {nullptr, 1, false, "1"};
  if (!any_name)
    std::erase_if(candidates, [&](auto& name) { return !read::resembles(name, role.noun); });
  if (candidates.empty()) return false;
  warnings.push_back(fmt::format(
      "{}, and the numbers in {} are not used; {} chooses a column",
      role.may_be_missing ? "there are no limits" : fmt::format("every {} is 1", role.noun),
      listed_names(candidates), option(role.noun, "NAME")));
  return true;
}

/// Without costs, the weights are the price.
void complete_for_cuts(const Table& table, const ProblemOptions& options, RoleColumns& roles,
                       std::vector<std::string>& warnings) {
  const bool has_costs = roles.cost.column != nullptr || roles.cost.constant;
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
        shown(roles.cost.column->name()), option("cost", printable(options.weight.text()))));
  }
  fall_back(roles.cost, read::cost_role, unused_numeric_columns(table, roles), true, warnings);
  fall_back(roles.weight, read::weight_role, {}, true, warnings);
}

void complete_for_raises(const Table& table, const ProblemOptions& options, RoleColumns& roles,
                         std::vector<std::string>& warnings) {
  mention_override(table, read::weight_names, "weight", options.weight, roles, warnings);
  mention_override(table, {&read::cost_role.noun, 1}, "cost", options.cost, roles, warnings);
  mention_override(table, {&read::limit_role.noun, 1}, "limit", options.limit, roles, warnings);
  const auto unused = unused_numeric_columns(table, roles);
  const bool lacks_weights = roles.weight.column == nullptr && !roles.weight.constant;
  const bool has_said = fall_back(roles.weight, read::weight_role, unused, true, warnings);
  if (lacks_weights && !has_said && roles.cost.column != nullptr) {
    const std::string& name = roles.cost.column->name();
    warnings.push_back(fmt::format(
        "there are no weights, so every weight is 1, and {} is the cost of raising one by 1; if "
        "it holds the weights, give {} and {}",
        shown(name), option("weight", printable(name)), option("cost", "1")));
  }
  fall_back(roles.cost, read::cost_role, unused, false, warnings);
  if (options.limit.text().empty())
    fall_back(roles.limit, read::limit_role, unused, false, warnings);
}

}  // namespace

std::vector<read::Decimal> NumberSource::numbers(const read::NumberRole& role,
                                                 const read::Input& input,
                                                 std::vector<std::string>& warnings) const {
  if (column == nullptr) return {};
  return read::read_numbers(*column, factor < 0, role, input, warnings);
}

RoleSource NumberSource::described() const {
  return column != nullptr ? RoleSource{column->name(), "", factor} : RoleSource{"", text};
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

RoleColumns choose_columns(const Table& table, const ProblemOptions& options,
                           const std::vector<std::string>& matroid_columns,
                           std::vector<std::string>& warnings) {
  RoleColumns roles;
  choose_ends(table, options, roles, warnings);
  choose_matroid_columns(table, matroid_columns, roles);
  roles.id = options.id.empty() ? read::find_column(table, "id")
                                : &named_column(table, options.id, option("id"));
  const auto choose = [&](const Source& source, const read::NumberRole& role,
                          std::span<const std::string_view> names) {
    return source.text().empty() ? from_names(table, names, role, roles)
                                 : from_option(table, source, role, warnings);
  };
  roles.cost = choose(options.cost, read::cost_role, {&read::cost_role.noun, 1});
  roles.limit = choose(options.limit, read::limit_role, {&read::limit_role.noun, 1});
  if (roles.limit.column != nullptr && roles.limit.column->name().find('%') != std::string::npos) {
    warnings.push_back(
        fmt::format("the limits in {} are read as amounts, not as shares; {} gives every "
                    "weight one share",
                    shown(roles.limit.column->name()), option("limit", "P%")));
  }
  // A length is no price, so a cut looks for the name "weight" alone.
  const std::size_t names =
      reading_of(options) == Model::Reading::cuts ? 1 : read::weight_names.size();
  roles.weight =
      choose(options.weight, read::weight_role, std::span(read::weight_names).first(names));
  (reading_of(options) == Model::Reading::cuts ? complete_for_cuts : complete_for_raises)(
      table, options, roles, warnings);
  return roles;
}

}  // namespace matlift
