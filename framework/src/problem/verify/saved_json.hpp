/// Reads a saved result without building a document, since its plan can have millions of entries.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <matlift/core/elements.hpp>
#include <matlift/core/numbers.hpp>
#include <matlift/read/options.hpp>

namespace matlift {

/// An object's strings, numbers and booleans by their paths, such as "exact/raise". Numbers keep
/// their text, so no digit is lost. Nulls are left out.
struct FlatJson {
  std::map<std::string, std::string, std::less<>> values;

  std::optional<std::string> text(std::string_view path) const;
  /// Throws InputError for other text.
  std::optional<Rational> number(std::string_view path) const;
  /// Those whose paths start so, by the rest of their paths.
  std::map<std::string, std::string> members(std::string_view prefix) const;
};

struct SavedJson {
  FlatJson top;
  /// Whether its entries came from an array "plan", or from a cut's "elements".
  bool has_plan = false;
  bool has_elements = false;
  /// A cut's parts, with the names of their nodes.
  std::vector<std::vector<std::string>> parts;
  /// The lightest base after the plan, if it names one.
  Elements base;
};

/// Passes each entry to `on_entry`; a cut's have only "element", and an attack's gain "in_attack".
/// Throws read::LineError.
SavedJson read_saved_json(std::string_view text, const ReadLimits& limits,
                          const std::function<void(const FlatJson&)>& on_entry);

}  // namespace matlift
