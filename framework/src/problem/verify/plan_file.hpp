#pragma once

#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <fmt/format.h>

#include <matlift/problem/verify.hpp>

#include "problem/flags.hpp"
#include "problem/verify/recompute.hpp"
#include "problem/verify/written_numbers.hpp"

namespace matlift {

using Check = Verdict::Fault::Check;

/// As much of its question as a saved plan records.
struct SavedQuestion {
  const Model* model = nullptr;
  std::optional<Goal> goal;
  std::string matroid;
  bool continuous = false;
  std::optional<Rational> step;
  Flags flags;
  Settings parameters;
  /// A migrated plan is read as it was made. A CSV that was saved can only be told how to be.
  enum class Flagged { fully, by_migration, not_at_all } flagged = Flagged::fully;
};

/// The inside of a SavedPlan.
class detail::PlanFile {
 public:
  virtual ~PlanFile() = default;

  /// Adds a fault wherever the plan does not fit the verdict's problem.
  virtual std::vector<Change> match(Verdict& verdict) = 0;
  /// Adds a fault for whatever else the file states that is not so. Only for a plan that fits.
  virtual void check_claims(const Recomputed& found, Verdict& verdict) const = 0;

  SavedQuestion question;
  /// Filled by match() for a protection, whose changes are the attack on it.
  Elements immune;
};

using detail::PlanFile;

std::unique_ptr<PlanFile> parse_json_plan(std::string_view bytes, const std::string& name,
                                          const ReadLimits& limits);
std::unique_ptr<PlanFile> parse_csv_plan(std::string bytes, const std::string& name,
                                         const ReadLimits& limits);

/// All faults are counted, and the first few are kept.
template <class... Parts>
void add_fault(Verdict& verdict, Check check, fmt::format_string<const Parts&...> message,
               const Parts&... parts) {
  constexpr std::size_t most_kept = 20;
  if (verdict.fault_count++ < most_kept)
    verdict.faults.push_back({check, fmt::format(message, parts...)});
}

/// Whether `shown` stands for `exact`. It may be rounded only if a double cannot hold `exact`, and
/// then to no fewer than the eight digits that a spreadsheet keeps.
bool stands_for(const Rational& shown, const Rational& exact);

/// An object's strings, numbers and booleans by their paths, such as "exact/raise". Numbers keep
/// their text, so no digit is lost. Nulls are left out.
struct FlatJson {
  std::map<std::string, std::string, std::less<>> values;

  std::optional<std::string> text(std::string_view path) const;
  /// Throws InputError for other text.
  std::optional<Rational> number(std::string_view path) const;
};

/// Releases 1.0 and 1.1 read files otherwise by default. This makes a result of theirs say what
/// went without saying then: its question, and its flags. Returns false for any other, which it
/// leaves alone. `has_plan` is whether it has an array "plan".
bool migrate(FlatJson& top, bool has_plan);

/// Those defaults went by what a file holds, which no plan records. So these are the sets of flags
/// that may give this file its earlier reading, the smallest first.
std::vector<Flags> earlier_readings(const Problem& problem);

/// A cell of a CSV plan as a number, also with the decimal comma that a spreadsheet may have saved.
std::optional<Rational> parse_cell(const read::Input& plan, std::string_view cell);

/// Finds the element that each row of a CSV plan stands for, by the input's columns that it
/// repeats. Rows may have been sorted or left out. All rows that agree exactly are matched before
/// any that a spreadsheet has changed. Elements that agree in all those columns are taken in file
/// order. Adds a fault for whatever does not fit, and gives nothing if no row can.
std::vector<std::optional<Element>> match_rows(const read::Input& plan, bool lists_all,
                                               Verdict& verdict);

}  // namespace matlift
