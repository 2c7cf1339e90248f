#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace matlift {

/// Input past one of these is refused before it is stored.
struct ReadLimits {
  std::size_t max_elements = 50'000'000;    ///< Rows, and declared nodes.
  std::size_t max_nesting = 200;            ///< The depth of JSON, XML, GML and DOT.
  std::uint64_t max_bytes = 2'000'000'000;  ///< The file's size once unpacked.
};

/// Which rows pair off with a reverse row, so that the two are one edge.
class MergeArcs {
 public:
  enum Rule {
    detect,  ///< `all` for a file of arcs, or if many links are listed both ways; else `none`.
    all,     ///< Equal arcs first, then the others, of which the lighter stands for the link.
    equal,   ///< Only arcs of equal weight, cost and limit.
    none
  };

  constexpr MergeArcs(Rule rule = detect) : rule_(rule) {}
  constexpr MergeArcs(bool merges) : rule_(merges ? all : none) {}
  constexpr operator Rule() const { return rule_; }

 private:
  Rule rule_;
};

/// Whether names that differ only in letter case, width, spacing, a final "." or the spelling of a
/// number are different nodes, or the same.
enum class NodeNames { exact, loose };

/// How a file's bytes become a table. Whatever is left empty is detected.
struct ReadOptions {
  std::string format = {};             ///< A format's name or extension, such as "graphml".
  std::optional<char> delimiter = {};  ///< A space stands for runs of spaces and tabs.
  std::optional<char> quote = {};      ///< 0 for none.
  std::optional<char> decimal = {};    ///< '.' or ','.
  std::string encoding = {};           ///< Such as "utf-16" or "windows-1252".
  std::optional<bool> header = {};
  std::vector<std::string> columns = {};  ///< Names for a table's columns, in order.
  MergeArcs merge_arcs = {};
  ReadLimits limits = {};
  std::string sheet = {};  ///< A workbook's sheet, by name.
  /// Without it, names that leave the network in doubt are refused.
  std::optional<NodeNames> names = {};
  /// A line's end joins whatever lies within so many metres, or units of a plane. Without a value,
  /// only equal ends join.
  std::optional<double> snap = 0.1;
  /// What coordinates are: "degrees", "planar", a code such as "EPSG:3857", or a code and one of
  /// the two words.
  std::string crs = {};
};

}  // namespace matlift
