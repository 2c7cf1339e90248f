/// What a problem was read from, and what its elements are called. It holds no matroid, so a
/// writer, which sees only this and an answer, has nothing to compute with.
#pragma once

#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <matlift/problem/model.hpp>

#include "core/number_text.hpp"
#include "core/option_names.hpp"
#include "core/text.hpp"
#include "problem/network.hpp"
#include "problem/roles/roles.hpp"

namespace matlift {

struct Geography;

/// What each node counts for when it is cut off, such as its people.
struct Loads {
  /// Empty means 1 each.
  std::vector<std::int64_t> of_nodes;
  /// What 1 of those is to the user.
  Rational unit = 1;

  std::int64_t operator[](std::size_t node) const { return of_nodes.empty() ? 1 : of_nodes[node]; }
};

struct Description {
  Description(ProblemOptions given, const Plugin& plugin, Settings settings, read::Input table,
              std::string path, std::optional<read::Input> node_table);

  ProblemOptions options;
  Plugin matroid;
  /// With every parameter's value.
  Settings matroid_settings;
  /// The path as it was given.
  std::string file;
  /// The input as it was read.
  read::Input as_read;
  /// The same, with what its lines give. Element i is row `roles.row_of(i)`.
  read::Input input;
  /// For each row of `input` its row in `as_read`; empty if no line was split.
  std::vector<std::uint32_t> rows_as_read;
  /// The user's table of nodes, which `roles.matroid_table` has taken in.
  std::optional<read::Input> node_file;
  /// Its numbers have moved into the problem's Instance.
  Roles roles;
  /// A cell for each element. The text is the user's own, so escape it for where it goes.
  std::optional<Column> ids;
  bool shows_ids = false;
  std::optional<Column> labels;
  /// Null without coordinates.
  std::shared_ptr<const Geography> geography;
  Loads loads;
  /// With the option `root`: those nodes, and the ones to which they have no path. Both ascend.
  std::vector<std::uint32_t> roots;
  std::vector<std::uint32_t> out_of_reach;

  bool has_ends() const;
  bool has_graphic_matroid() const { return matroid.name == "graphic" && has_ends(); }
  /// Whether the solutions are the spanning forests.
  bool is_graphic() const { return has_graphic_matroid() && !options.has_quotas(); }
  bool is_directed() const { return !options.root.empty(); }
  bool is_cut() const { return reading_of(options) == Model::Reading::cuts; }
  std::string_view noun() const { return is_directed() ? "arc" : has_ends() ? "edge" : "element"; }
  /// The element's label, or else its id if that tells it apart. May be empty.
  std::string_view own_name(Element element) const;
  /// Needs has_ends(). The nodes are numbered when first asked for, which many answers never do.
  const Network& network() const;

 protected:
  /// Takes in the table of nodes, and finds coordinates, loads and roots. The matroid sees none.
  void place_nodes();

 private:
  /// Finds what the roots reach, and gives each such node a quota of one arc.
  void follow_arcs();

  mutable std::once_flag numbered_;
  mutable std::optional<Network> network_;
};

const Description& about(const Problem& problem);

/// The names of the columns that a matroid reads.
std::vector<std::string> matroid_columns(const Plugin& matroid);

/// An option as the problem's front end writes it, for advice.
inline std::string option(const Problem& problem, std::string_view name,
                          std::string_view value = "") {
  return about(problem).options.spelling(name, value);
}

/// Such as "minimum spanning tree" or "lightest base". Takes a pass over the network.
std::string base_name(const Problem& problem);

/// For each element, whether it is one of these.
std::vector<bool> marks_of(const Problem& problem, ElementSpan elements);

/// The first few by name: "a - b, b - c and 7 more".
std::string list_elements(const Problem& problem, ElementSpan elements, std::size_t most = 5);

}  // namespace matlift
