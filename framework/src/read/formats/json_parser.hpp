#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "read/read.hpp"

namespace matlift::read {

/// What a walk through JSON has just met, and where.
class JsonCursor {
 public:
  enum Event { object, array, value, end_of_object, end_of_array };
  /// An open object or array, with its latest key and the number of its members so far.
  struct Level {
    bool is_array;
    std::string key = {};
    std::size_t count = 0;
  };

  Event event = value;
  /// Of a value. A number comes with its own digits, and null as "".
  std::string_view text;
  /// What is around the event, the outermost first.
  std::vector<Level> path;

  bool opens() const { return event == object || event == array; }
  bool closes() const { return event == end_of_object || event == end_of_array; }
  std::size_t depth() const { return path.size(); }
  bool is_array(std::size_t level) const { return level < depth() && path[level].is_array; }
  /// Empty for an array, and past the path's end.
  std::string_view key(std::size_t level) const {
    return level < depth() ? std::string_view(path[level].key) : "";
  }
  /// `start` and the keys from this level on, as in "style.width". Valid until the next call.
  const std::string& name_from(std::size_t level, std::string_view start = "", char joint = '.');
  std::size_t line();

 protected:
  const char* position_ = nullptr;
  const char* counted_ = nullptr;

 private:
  std::size_t line_ = 1;
  std::string name_;
};

/// Walks through JSON without building a tree. Comments, a comma after the last item, and Python's
/// NaN and Infinity are allowed. Throws LineError for broken JSON, and for nesting past the limit.
void walk_json(std::string_view text, const ReadLimits& limits,
               const std::function<void(JsonCursor&)>& visit);

}  // namespace matlift::read
