#pragma once

#include <optional>
#include <string>

#include "read/read.hpp"

namespace matlift::read {

/// The lists of a JSON network, with nested keys as columns such as "style.width".
struct JsonTables {
  Table edges;
  Table nodes;
  std::optional<bool> directed;
  /// Whether edges are arrays, whose values have no names.
  bool has_arrays = false;
};

/// Parses the text without building a tree. Nothing if it holds no list of links or edges.
std::optional<JsonTables> read_json_tables(const std::string& text, const ReadLimits& limits);

/// The rows of a pandas DataFrame in the orientation "columns" or "split", if the text is one.
std::optional<Table> read_json_frame(const std::string& text, const Request& options);

}  // namespace matlift::read
