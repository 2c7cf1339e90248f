/// A network as a file in each format that matlift reads, but for workbooks and matrices, for
/// measuring and testing the readers.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "generators/network.hpp"

namespace matlift::generators {

struct FileFormat {
  /// As --format takes it.
  std::string_view name;
  std::string_view extension;
  /// Writes the ends, numbered from 1, and the weights; also the costs if the format has room.
  /// The network must have no loops.
  std::function<std::string(const Network& network)> write;
  /// The format joins every two nodes exactly once, so the network must too.
  bool complete = false;
};

std::span<const FileFormat> file_formats();

}  // namespace matlift::generators
