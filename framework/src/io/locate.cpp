#include <fmt/core.h>

#include "io/read.hpp"

namespace matlift::io {

InputError locate(const InputError& error, std::string_view file, const Table& table) {
  const auto row = error.row();
  if (!row || *row >= table.size()) return InputError(fmt::format("{}: {}", file, error.what()));
  if (table.line(*row) == 0) {
    return InputError(fmt::format("{}, element {}: {}", file, *row, error.what()));
  }
  return InputError(fmt::format("{}, line {}: {}", file, table.line(*row), error.what()));
}

}  // namespace matlift::io
