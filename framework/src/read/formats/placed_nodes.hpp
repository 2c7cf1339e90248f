#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include <fmt/format.h>

#include "core/name_index.hpp"
#include "core/table.hpp"
#include "read/formats/geo_line.hpp"

namespace matlift::read {

/// Makes the table of a map's nodes. Each lies where it is first said to.
class PlacedNodes {
 public:
  /// `place_names` gives the labels, and must outlive this.
  explicit PlacedNodes(const std::map<std::string, std::string>& place_names)
      : place_names_(place_names) {}

  void add(std::string_view name, Position place) {
    if (name.empty() || index_.insert(name) < ids_.size()) return;
    ids_.push_back(name);
    xs_.push_back(fmt::to_string(place.x));
    ys_.push_back(fmt::to_string(place.y));
    if (place_names_.empty()) return;
    const auto label = place_names_.find(place.text());
    labels_.push_back(label == place_names_.end() ? "" : label->second);
  }

  Table finish(bool in_degrees) {
    std::vector columns{ids_.finish("id"), xs_.finish(in_degrees ? "longitude" : "x"),
                        ys_.finish(in_degrees ? "latitude" : "y"), labels_.finish("label")};
    if (columns.back().text().empty()) columns.pop_back();
    return Table(columns);
  }

 private:
  const std::map<std::string, std::string>& place_names_;
  NameIndex index_;
  ColumnBuilder ids_;
  ColumnBuilder xs_;
  ColumnBuilder ys_;
  ColumnBuilder labels_;
};

}  // namespace matlift::read
