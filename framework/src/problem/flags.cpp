#include "problem/flags.hpp"

#include <array>
#include <limits>

#include <boost/algorithm/string/split.hpp>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/number_text.hpp"
#include "read/text.hpp"

namespace matlift {
namespace {

using read::refuse_input;
using Names = std::vector<std::string>;

char parse_delimiter(std::string_view text) {
  if (is_one_of(text, {"comma"})) return ',';
  if (is_one_of(text, {"semicolon"})) return ';';
  if (is_one_of(text, {"tab", "\\t"})) return '\t';
  if (is_one_of(text, {"bar", "pipe"})) return '|';
  if (is_one_of(text, {"space", "spaces", "whitespace"})) return ' ';
  if (text.size() == 1 && text != "\n" && is_ascii(text.front())) return text.front();
  refuse_input("{} is not one character; give one, or comma, semicolon, tab, bar or space",
               shown(text));
}

char parse_quote(std::string_view text) {
  if (is_one_of(text, {"double"})) return '"';
  if (is_one_of(text, {"single"})) return '\'';
  if (is_one_of(text, {"none"})) return 0;
  if (text.size() == 1 && !is_blank(text.front()) && is_ascii(text.front())) return text.front();
  refuse_input("{} is not one character; give one, or double, single or none", shown(text));
}

char parse_decimal_mark(std::string_view text) {
  if (is_one_of(text, {".", "point", "dot"})) return '.';
  if (is_one_of(text, {",", "comma"})) return ',';
  refuse_input("{} is not known; give point or comma", shown(text));
}

/// In the order of the enumerators.
constexpr std::array combine_names{"min", "max", "sum"};
constexpr std::array node_names{"exact", "loose"};

template <class Enum>
Enum parse_name(const auto& names, std::string_view text) {
  const auto name = std::ranges::find(names, lower(text));
  if (name != names.end()) return static_cast<Enum>(name - names.begin());
  refuse_input("{} is not known; give {}", shown(text),
               listed(Names(names.begin(), names.end()), 0, "or"));
}

std::optional<double> parse_snap(std::string_view text) {
  if (is_one_of(text, {"none"})) return std::nullopt;
  if (const auto reach = Rational::parse(trim(text)); reach && *reach >= 0)
    return reach->to_double();
  refuse_input("{} is not a distance; give one such as 0.5, or none", shown(text));
}

MergeArcs parse_merge_rule(std::string_view text) {
  if (is_one_of(text, {"yes", "true"})) return MergeArcs::all;
  if (is_one_of(text, {"equal"})) return MergeArcs::equal;
  refuse_input("{} is not known; give equal, or no value", shown(text));
}

Rational parse_step(std::string_view text) {
  if (const auto step = Rational::parse(trim(text)); step && *step > 0) return *step;
  refuse_input("{} is not a positive number; give one such as 1 or 0.5", shown(text));
}

std::uint64_t parse_limit(std::string_view text) {
  return parse_count(text, 1, std::numeric_limits<std::int64_t>::max());
}

Names split_at(char separator, const std::string& list) {
  Names names;
  boost::split(names, list, [&](char it) { return it == separator; });
  return names;
}

Names parse_columns(const std::string& list) {
  Names names = split_at(',', list);
  for (std::string& name : names) name = std::string(trim(name));
  return names;
}

// Each gives what the flag would take, or nothing for an option that is not set.
std::string text_of(const std::string& text) {
  return text;
}
std::string text_of(const Source& source) {
  return source.text();
}
std::string text_of(bool is_set) {
  return is_set ? "yes" : "";
}
std::string text_of(const Names& names, std::string_view separator = ",") {
  return fmt::format("{}", fmt::join(names, separator));
}
std::string text_of(const std::optional<Rational>& number) {
  return number ? lossless(*number) : "";
}
std::string text_of(const std::optional<char>& mark) {
  return !mark ? "" : *mark == 0 ? "none" : std::string(1, *mark);
}
template <class Enum>
std::string text_of(const std::optional<Enum>& value, std::span<const char* const> names) {
  return value ? names[static_cast<std::size_t>(*value)] : "";
}
std::string text_of(const std::optional<double>& snap) {
  return snap == ReadOptions().snap ? "" : snap ? fmt::format("{}", *snap) : "none";
}
std::string text_of(const std::optional<bool>& choice, bool meant) {
  return text_of(choice == meant);
}
std::string text_of(MergeArcs rule, bool merges) {
  if (merges && rule == MergeArcs::equal) return "equal";
  return text_of(rule == MergeArcs(merges));
}
std::string text_of(std::uint64_t limit, std::uint64_t usual) {
  return limit == usual ? "" : std::to_string(limit);
}

struct Flag {
  void (*set)(ProblemOptions& options, const std::string& text);
  std::string (*get)(const ProblemOptions& options);
};

/// The flag for a `member` of the options, which is set to `value`: an expression in `text`.
#define FLAG(member, value, ...)                                            \
  Flag {                                                                    \
    [](ProblemOptions& options, [[maybe_unused]] const std::string& text) { \
      options.member = (value);                                             \
    },                                                                      \
        [](const ProblemOptions& options) {                                 \
          return text_of(options.member __VA_OPT__(, ) __VA_ARGS__);        \
        }                                                                   \
  }

const std::map<std::string, Flag>& all_flags() {
  static const std::map<std::string, Flag> flags{
      {"ends", FLAG(ends, split_at(',', text))},
      {"weight", FLAG(weight, text)},
      {"cost", FLAG(cost, text)},
      {"limit", FLAG(limit, text)},
      {"id", FLAG(id, text)},
      {"combine", FLAG(combine, parse_name<Combine>(combine_names, text), combine_names)},
      {"label", FLAG(label, text)},
      {"nodes", FLAG(nodes, text)},
      {"keep-connected", FLAG(keep_connected, true)},
      {"penalty", FLAG(penalty, parse_number(text))},
      {"load", FLAG(load, text)},
      {"against", FLAG(against, parse_amount(text))},
      {"protection-cost", FLAG(protection_cost, text)},
      {"root", FLAG(root, split_at('\n', text), "\n")},  // A node's name may well have a comma.
      {"quota", FLAG(quota, text)},
      {"step", FLAG(step, parse_step(text))},
      {"round-weights", FLAG(round_weights, true)},
      {"format", FLAG(read.format, text)},
      {"sheet", FLAG(read.sheet, text)},
      {"delimiter", FLAG(read.delimiter, parse_delimiter(text))},
      {"quote", FLAG(read.quote, parse_quote(text))},
      {"decimal", FLAG(read.decimal, parse_decimal_mark(text))},
      {"encoding", FLAG(read.encoding, text)},
      {"header", FLAG(read.header, true, true)},
      {"no-header", FLAG(read.header, false, false)},
      {"columns", FLAG(read.columns, parse_columns(text))},
      {"merge-arcs", FLAG(read.merge_arcs, parse_merge_rule(text), true)},
      {"no-merge-arcs", FLAG(read.merge_arcs, false, false)},
      {"names", FLAG(read.names, parse_name<NodeNames>(node_names, text), node_names)},
      {"crs", FLAG(read.crs, text)},
      {"snap", FLAG(read.snap, parse_snap(text))},
      {"max-elements",
       FLAG(read.limits.max_elements, parse_limit(text), ReadLimits().max_elements)},
      {"max-nesting", FLAG(read.limits.max_nesting, parse_limit(text), ReadLimits().max_nesting)},
      {"max-bytes", FLAG(read.limits.max_bytes, parse_limit(text), ReadLimits().max_bytes)},
  };
  return flags;
}

#undef FLAG

}  // namespace

Source::Source(std::string text) : text_(std::move(text)) {
  std::string_view number = trim(text_);
  const bool has_percent = number.ends_with('%');
  if (has_percent) number = trim(number.substr(0, number.size() - 1));
  constant_ = Rational::parse(number);
  is_share_ = has_percent && constant_;
  if (is_share_) *constant_ /= 100;
}

Source::Source(const Rational& value) : text_(lossless(value)), constant_(value) {}

void ProblemOptions::set(const std::string& name, const std::string& text) {
  if (!is_flag(name)) refuse_input("there is no option {}", shown(name));
  if (text.empty()) throw InputError("the value is empty; give one or leave the option out");
  const std::string plain = name.starts_with("no-") ? name.substr(3) : name;
  const auto opposite = all_flags().find(name == plain ? "no-" + name : plain);
  spelling_errors(spelling, [&] {
    if (opposite != all_flags().end() && !opposite->second.get(*this).empty()) {
      refuse_input("{} and {} contradict; keep one", option(plain), option("no-" + plain));
    }
    all_flags().at(name).set(*this, text);
  });
  as_typed[name] = text;
}

bool is_flag(const std::string& name) {
  return all_flags().contains(name);
}

Flags flags_of(const ProblemOptions& options) {
  Flags flags;
  for (const auto& [name, flag] : all_flags()) {
    std::string text = flag.get(options);
    // The user's own words stand unless the member has been changed since.
    if (const auto own = options.as_typed.find(name); own != options.as_typed.end()) {
      ProblemOptions typed;
      flag.set(typed, own->second);
      if (flag.get(typed) == text) text = own->second;
    }
    if (!text.empty()) flags[name] = text;
  }
  return flags;
}

}  // namespace matlift
