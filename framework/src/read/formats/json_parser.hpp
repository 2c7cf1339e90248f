#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "read/read.hpp"

namespace matlift::read {

/// Walks through JSON without building a tree. Comments, a comma after the last item, and Python's
/// NaN and Infinity are allowed.
class JsonParser {
 public:
  explicit JsonParser(const ReadLimits& limits) : limits_(limits) {}
  JsonParser(const JsonParser&) = delete;
  JsonParser& operator=(const JsonParser&) = delete;
  virtual ~JsonParser() = default;

  /// Throws LineError for broken JSON, and for nesting past the limit.
  void parse(std::string_view text);

 protected:
  virtual void open(bool is_array) = 0;
  virtual void close() {}
  /// A number comes with its own digits, and null as "".
  virtual void value(std::string_view text) = 0;

  /// The latest key, at any depth.
  const std::string& key() const { return key_; }
  /// How many objects and arrays are around the event.
  std::size_t depth() const { return depth_; }
  std::size_t line();
  const ReadLimits& limits() const { return limits_; }

 private:
  class Events;

  ReadLimits limits_;
  std::string key_;
  std::size_t depth_ = 0;
  const char* position_ = nullptr;
  const char* counted_ = nullptr;
  std::size_t line_ = 1;
};

}  // namespace matlift::read
