/// A file of any format becomes a Table of text. "io/roles.hpp" takes it on to numbers.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <matlift/core/errors.hpp>

#include "core/table.hpp"

namespace matlift::io {

/// Input past one of these is refused before it is stored. Messages name the flags given here.
struct Limits {
  std::size_t elements = 50'000'000;    ///< --max-elements: rows, and declared nodes
  std::size_t nesting = 200;            ///< --max-nesting: depth of JSON, XML, GML and DOT
  std::uint64_t bytes = 2'000'000'000;  ///< --max-bytes: the file's size once unpacked
};

/// Each field holds its flag's text as typed; empty means "detect". Bad text is an InputError.
struct ReadOptions {
  std::string format;     ///< --format: one of format_names()
  std::string delimiter;  ///< --delimiter: a character, or comma, semicolon, tab, \t, bar, space
  std::string quote;      ///< --quote: a character, or double, single, none
  std::string decimal;    ///< --decimal: "." or ",", or point, comma
  std::string encoding;   ///< --encoding: utf-8, utf-16, utf-16le, utf-16be, windows-1252, latin-1
  std::optional<bool> header;        ///< --header, --no-header
  std::vector<std::string> columns;  ///< --columns: names for a table's columns, in order
  /// The names of a table's columns when it has no header and `columns` is empty.
  std::vector<std::string> default_columns = {"source", "target", "weight", "cost", "limit"};
  /// More names that mark a row as the header: the matroid's columns and those that flags name.
  std::vector<std::string> known_columns;
  bool merge_arcs = false;  ///< --merge-arcs
  Limits limits;
};

/// How a table's text was cut into cells.
struct Dialect {
  char delimiter = ',';  ///< A space stands for runs of spaces and tabs.
  char quote = '"';      ///< 0 for none.
  bool header = true;
};

/// A file's table, and how it was read.
struct Input {
  std::string name;  ///< The path as given, or "standard input".
  Table table;       ///< Every column of the file, with UTF-8 cells as the file spells them.
  std::string format;
  std::string encoding;
  bool gzip = false;
  std::optional<Dialect> dialect;  ///< For tables only.
  /// The decimal mark, if a flag fixes it; 0 if the columns' cells must tell.
  char decimal = 0;
  /// The rows are arcs that pair off: the format or the file says so, or --merge-arcs does.
  bool directed = false;
  /// For a file that mixes arcs and edges, which rows are arcs. Empty if `directed` covers all.
  std::vector<bool> is_arc;
  std::vector<std::string> warnings;
};

/// What --format takes.
std::vector<std::string> format_names();

/// Reads a path, or standard input for "-". The file's bytes are freed before it returns.
/// An InputError from here has file, line, cause and remedy in its message, and no row.
Input read_file(const std::string& path, const ReadOptions& options = {});

/// The same for bytes in memory; `name` gives the extension, and appears in messages.
Input read_bytes(std::string bytes, const std::string& name, const ReadOptions& options = {});

/// "FILE, line N: message" for an error that blames a row of `table`, else "FILE: message".
/// For an error from a matroid or an Instance, pass Problem::matroid_table.
InputError locate(const InputError& error, std::string_view file, const Table& table);

}  // namespace matlift::io
