// The bicircular matroid: a set of edges is independent if each of its parts has at most one cycle.
#include <algorithm>
#include <array>
#include <map>
#include <numeric>

#include <matlift/plugin/plugin.hpp>

class Bicircular : public matlift::Matroid {
 public:
  explicit Bicircular(const matlift::plugin::Rows& rows) {
    std::map<std::string_view, std::size_t> numbers;
    const auto number = [&](const matlift::plugin::Column& names, std::size_t row) {
      if (names[row].empty()) names.reject(row, "a node's name");
      return numbers.try_emplace(names[row], numbers.size()).first->second;
    };
    const auto sources = rows.column("source");
    const auto targets = rows.column("target");
    for (std::size_t row = 0; row < rows.size(); ++row) {
      edges_.push_back({number(sources, row), number(targets, row)});
    }
    node_count_ = numbers.size();
  }

  std::size_t size() const override { return edges_.size(); }

  // Union-find, in which a part that gets its cycle is joined to one extra node.
  bool is_independent(matlift::ElementSpan set) const override {
    const std::size_t cyclic = node_count_;
    std::vector<std::size_t> parent(node_count_ + 1);
    std::iota(parent.begin(), parent.end(), 0);
    const auto find = [&](std::size_t node) {
      while (parent[node] != node) node = parent[node] = parent[parent[node]];
      return node;
    };
    for (const matlift::Element element : set) {
      const auto [low, high] = std::minmax({find(edges_[element][0]), find(edges_[element][1])});
      if (low == cyclic) return false;
      parent[low] = low == high ? cyclic : high;
    }
    return true;
  }

 private:
  std::vector<std::array<std::size_t, 2>> edges_;
  std::size_t node_count_ = 0;
};

MATLIFT_MATROID_PLUGIN({.name = "bicircular",
                        .summary = "edges; a set is independent if no part of it has two cycles",
                        .columns = {{"source", "one end of the edge"}, {"target", "its other end"}},
                        .make = matlift::plugin::construct<Bicircular>})
