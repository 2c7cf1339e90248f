/// Finds the delimiter and the quote of a table.
#pragma once

#include "io/comments.hpp"
#include "io/layout.hpp"
#include "io/read.hpp"

namespace matlift::io {

/// One way to read a table.
struct Reading {
  Dialect dialect;
  Layout layout;
};

/// Cuts the first rows in each way that the options allow, and keeps the one that makes most sense.
Reading detect_dialect(const TableText& text, const ReadOptions& options);

/// Whether the whole text has cells in single quotes, and no sign of any other quoting.
bool uses_single_quotes(const TableText& text, char delimiter);

}  // namespace matlift::io
