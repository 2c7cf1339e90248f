#include "reading.hpp"

#include <gtest/gtest.h>
#include <zlib.h>

#include <matlift/core/instance.hpp>

#include "core/option_names.hpp"
#include "problem/geography/geography.hpp"

namespace matlift::test {

Flags named(const std::string& name) {
  Flags flags;
  flags.name = name;
  return flags;
}

Flags flags_with(std::initializer_list<std::pair<std::string, std::string>> settings) {
  Flags flags;
  for (const auto& [name, text] : settings) flags.options.set(name, text);
  return flags;
}

read::Input input_of(std::string_view text, const Flags& flags) {
  return read::read_bytes(std::string(text), flags.name,
                          request_for(flags.options, flags.matroid_columns));
}

Roles problem_of(std::string_view text, const Flags& flags) {
  read::Input input = input_of(text, flags);
  follow_lines(input, flags.options, flags.matroid_columns);
  return assign_roles(input, flags.options, flags.matroid_columns);
}

std::string elements(std::string_view text, const Flags& flags) {
  Roles problem;
  try {
    problem = problem_of(text, flags);
  } catch (const InputError& error) {
    return spell_out(error.what(), as_flag);
  }
  std::string result;
  for (std::size_t i = 0; i < problem.weights.size(); ++i) {
    if (i > 0) result += "; ";
    for (const Column& column : problem.matroid_table.columns()) {
      result += column[i];
      result += &column == &problem.matroid_table.columns().back() ? ' ' : '-';
    }
    result += (problem.weights[i] * problem.units.weight_unit).to_string();
    const Rational cost = problem.costs[i] * problem.units.cost_unit;
    if (cost != 1) result.append(" c").append(cost.to_string());
    if (problem.limits.empty() || problem.limits[i] == no_limit) continue;
    result.append(" l").append((problem.limits[i] * problem.units.weight_unit).to_string());
  }
  return result;
}

std::string warnings(std::string_view text, const Flags& flags) {
  std::string result;
  for (const std::string& warning : problem_of(text, flags).warnings)
    result += spell_out(warning, as_flag) + '\n';
  return result;
}

std::string notes(std::string_view text, const Flags& flags) {
  std::string result;
  for (const std::string& note : problem_of(text, flags).notes) result += note + '\n';
  return result;
}

std::string node_cells(std::string_view text, std::string_view column) {
  const Table table = input_of(text).table;
  if (table.nodes() == nullptr) return "no nodes";
  std::string result;
  for (std::size_t row = 0; row < table.nodes()->size(); ++row) {
    result.append(row == 0 ? "" : ",").append(table.nodes()->column(column)[row]);
  }
  return result;
}

void expect_mentions(const std::string& message, std::initializer_list<std::string_view> parts) {
  for (const std::string_view part : parts) {
    EXPECT_NE(message.find(part), message.npos) << '"' << part << "\" is not in: " << message;
  }
}

void expect_elements(std::initializer_list<Case> cases, const Flags& flags) {
  for (const auto& [text, expected] : cases) EXPECT_EQ(elements(text, flags), expected) << text;
}

void expect_refusals(std::initializer_list<Refusal> refusals, const Flags& flags) {
  for (const auto& [text, place, cause] : refusals) {
    SCOPED_TRACE(text.substr(0, 200));
    expect_mentions(elements(text, flags), {flags.name + std::string(place), cause});
  }
}

void expect_settled(std::initializer_list<Settlement> settlements, const Flags& flags) {
  for (const auto& [text, cause, option, value, expected] : settlements) {
    SCOPED_TRACE(text.substr(0, 200));
    expect_mentions(elements(text, flags), {cause, as_flag(option, ""), value});
    Flags settled = flags;
    settled.options.set(option, value.empty() ? "yes" : value);
    ASSERT_EQ(elements(text, settled), expected);
    EXPECT_EQ(warnings(text, settled), "");
  }
}

std::string gzipped(std::string bytes) {
  z_stream stream{};
  deflateInit2(&stream, Z_BEST_SPEED, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
  std::string packed(deflateBound(&stream, bytes.size()), '\0');
  stream.next_in = reinterpret_cast<Bytef*>(bytes.data());
  stream.avail_in = static_cast<uInt>(bytes.size());
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = static_cast<uInt>(packed.size());
  EXPECT_EQ(deflate(&stream, Z_FINISH), Z_STREAM_END);
  packed.resize(stream.total_out);
  deflateEnd(&stream);
  return packed;
}

}  // namespace matlift::test
