#pragma once

#include <map>
#include <string>
#include <string_view>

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

  void add(std::string_view name, Position place);
  Table finish(bool in_degrees);

 private:
  const std::map<std::string, std::string>& place_names_;
  NameIndex index_;
  ColumnBuilder ids_;
  ColumnBuilder xs_;
  ColumnBuilder ys_;
  ColumnBuilder labels_;
};

}  // namespace matlift::read
