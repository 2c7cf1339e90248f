#pragma once

#include <concepts>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <matlift/core/numbers.hpp>
#include <matlift/core/spelling.hpp>
#include <matlift/host/plugins.hpp>
#include <matlift/read/options.hpp>

namespace matlift {

/// Where the weights, the costs or the limits come from: a column's name, or one value for all, as
/// in 2 or "0.5". "-NAME" and "FACTOR*NAME" scale a column, unless one has exactly that name. A
/// limit may also be a share of each weight, "50%", or "none".
class Source {
 public:
  /// The column of the usual name, if there is one.
  Source() = default;
  Source(std::string text);
  Source(const char* text) : Source(std::string(text)) {}
  Source(const Rational& value);
  template <std::integral Whole>
  Source(Whole value) : Source(Rational(value)) {}

  const std::string& text() const { return text_; }
  /// The value, or the share as a fraction. Absent for a name.
  const std::optional<Rational>& constant() const { return constant_; }
  bool is_share() const { return is_share_; }

 private:
  std::string text_;
  std::optional<Rational> constant_;
  bool is_share_ = false;
};

/// What becomes of all the rows between two nodes: the lightest stays, or the heaviest, or the
/// first with the sums of their numbers.
enum class Combine { min, max, sum };

/// How a table becomes a problem. Each member is the program's flag of the same name.
struct ProblemOptions {
  std::vector<std::string> ends = {};  ///< The names of two columns.
  Source weight = {};
  Source cost = {};
  Source limit = {};
  std::string id = {};
  std::optional<Combine> combine = {};

  std::optional<Rational> step = {};
  bool round_weights = false;
  bool continuous = false;
  /// The question to read the numbers for, such as "kcut". A problem answers any question, so this
  /// only saves reading them twice, and spares faults in those that the question does not use.
  std::string question = {};

  std::string matroid = {};  ///< A plugin's name; "graphic" if empty.
  Settings parameters = {};  ///< The matroid's.
  unsigned threads = 0;      ///< At most this many; 0 for all cores.
  bool oracle_only = false;
  /// Takes the place of a plugin. Its elements are the table's rows.
  std::shared_ptr<const Matroid> own_matroid = {};

  ReadOptions read = {};
  Spelling spelling = as_member;
  /// What set() was given, so that a saved result can repeat it.
  std::map<std::string, std::string> as_typed = {};

  /// The column that names an element in text and pictures, such as a street's name.
  std::string label = {};
  /// The path of a table or GeoJSON of nodes: an id, with a name or coordinates.
  std::string nodes = {};

  /// For an attack: only plans that keep the rank count, or each unit lost weighs so much.
  bool keep_connected = false;
  std::optional<Rational> penalty = {};
  /// The nodes' column by which what is cut off is measured. Otherwise each node counts 1.
  std::string load = {};
  /// For `protect`: the attacker's budget, and what protecting an element costs, if not 1.
  std::optional<Rational> against = {};
  Source protection_cost = {};

  /// Nodes' names. The rows are then arcs, and a solution is an arborescence from these nodes.
  std::vector<std::string> root = {};
  /// "COLUMN=N": a solution has at most N elements for each value of COLUMN. N may be a column.
  std::string quota = {};

  /// Whether a solution is a common base. Roots give each other node a quota of one arc.
  bool has_quotas() const { return !root.empty() || !quota.empty(); }

  /// Sets an option for the columns, the steps or the reading from text, as its flag takes it:
  /// set("delimiter", "tab"). Throws InputError for a bad name or value.
  void set(const std::string& name, const std::string& text = "yes");
};

}  // namespace matlift
