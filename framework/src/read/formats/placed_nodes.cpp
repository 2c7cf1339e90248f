#include "read/formats/placed_nodes.hpp"

#include <vector>

#include <fmt/format.h>

namespace matlift::read {

void PlacedNodes::add(std::string_view name, Position place) {
  if (name.empty() || index_.insert(name) < ids_.size()) return;
  ids_.push_back(name);
  xs_.push_back(fmt::to_string(place.x));
  ys_.push_back(fmt::to_string(place.y));
  if (place_names_.empty()) return;
  const auto label = place_names_.find(place.text());
  labels_.push_back(label == place_names_.end() ? "" : label->second);
}

Table PlacedNodes::finish(bool in_degrees) {
  std::vector columns{ids_.finish("id"), xs_.finish(in_degrees ? "longitude" : "x"),
                      ys_.finish(in_degrees ? "latitude" : "y"), labels_.finish("label")};
  if (columns.back().text().empty()) columns.pop_back();
  return Table(columns);
}

}  // namespace matlift::read
