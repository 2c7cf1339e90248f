/// Reads a text and gives back what matters as one string, so that a test is a line.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include "problem/roles/roles.hpp"

namespace matlift::test {

struct Flags {
  std::string name = "f";
  ProblemOptions options;
  std::vector<std::string> matroid_columns = {"source", "target"};
};

Flags named(const std::string& name);
/// Each is an option's name and its text.
Flags flags_with(std::initializer_list<std::pair<std::string, std::string>> settings);
read::Input input_of(std::string_view text, const Flags& flags = {});
Roles problem_of(std::string_view text, const Flags& flags = {});

/// "a-b 4 c2 l1; b-c 13/2": each element's matroid cells and weight, its cost unless 1, and its
/// limit if it has one, all in the user's units. A refusal gives its message instead.
std::string elements(std::string_view text, const Flags& flags = {});
/// What elements() gives for most of the tests' texts.
constexpr std::string_view two = "a-b 4; b-c 6";
/// The warnings, one to a line.
std::string warnings(std::string_view text, const Flags& flags = {});
/// Likewise the notes.
std::string notes(std::string_view text, const Flags& flags = {});
/// The cells of one column of the declared nodes, between commas.
std::string node_cells(std::string_view text, std::string_view column = "id");

/// Expects `message` to hold every one of `parts`.
void expect_mentions(const std::string& message, std::initializer_list<std::string_view> parts);

struct Case {
  std::string_view text;
  /// What elements() gives.
  std::string_view expected;
};
void expect_elements(std::initializer_list<Case> cases, const Flags& flags = {});

struct Refusal {
  std::string_view text;
  /// Parts of the message.
  std::string_view place;
  std::string_view cause;
};
void expect_refusals(std::initializer_list<Refusal> refusals, const Flags& flags = {});

/// A text that is refused for a `cause`, with an option that must give `expected` and no warning.
struct Settlement {
  std::string_view text;
  std::string_view cause;
  std::string option;
  std::string value;  ///< Empty for a switch.
  std::string_view expected;
};
void expect_settled(std::initializer_list<Settlement> settlements, const Flags& flags = {});

std::string gzipped(std::string bytes);

}  // namespace matlift::test
