/// A file of any format becomes a Table of text. "problem/roles/roles.hpp" takes it on to numbers.
#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <matlift/core/errors.hpp>
#include <matlift/read/options.hpp>

#include "core/table.hpp"

namespace matlift::read {

/// The user's options, and what the problem expects of a table.
struct Request : ReadOptions {
  /// The names of a table's columns when it has no header and `columns` is empty.
  std::vector<std::string> default_columns = {"source", "target", "weight", "cost", "limit"};
  /// More names that mark a row as the header: the matroid's columns and those that options name.
  std::vector<std::string> known_columns = {};
  /// The two columns that an option names as the ends, if one does.
  std::vector<std::string> ends = {};
  /// Every row below the header is data, whatever it looks like.
  bool is_saved_plan = false;

  bool wants_edges() const { return std::ranges::count(default_columns, "source") > 0; }
  /// False for a table of nodes, which the user's options do not reach.
  bool wants_elements() const { return std::ranges::count(default_columns, "weight") > 0; }
};

/// How a table's text was cut into cells.
struct Dialect {
  char delimiter = ',';  ///< A space stands for runs of spaces and tabs.
  char quote = '"';      ///< 0 for none.
  bool header = true;
};

/// A sign that the file may mean another network. The file is refused unless an option settles it:
/// `names` for a doubt about nodes, and `format` for any other.
struct Doubt {
  std::string cause;    ///< With a way to mend the file.
  std::string reading;  ///< The note on what is done, once it is settled.
  /// For a doubt about nodes, the value of `names` to advise.
  std::string_view names = {};
};

inline const Doubt several_graphs{"the file holds several graphs; keep one",
                                  "only the first graph is read"};

/// A file's table, and how it was read.
struct Input {
  std::string name;  ///< The path as given, or "standard input".
  Table table;       ///< Every column of the file, with UTF-8 cells as the file spells them.
  std::string format;
  std::string encoding;
  bool gzip = false;
  std::string sheet;               ///< For workbooks only.
  std::optional<Dialect> dialect;  ///< For tables only.
  /// The decimal mark, if an option fixes it; 0 if the columns' cells must tell.
  char decimal = 0;
  /// Columns that a program added, whose mark is a point whatever the file's is.
  std::vector<std::string> added_columns;
  /// The format or the file says that the rows are arcs.
  bool directed = false;
  /// The format or the file says that they are edges, however they are listed.
  bool undirected = false;
  /// A comment says so, of rows that may list each edge both ways all the same.
  bool is_called_undirected = false;
  /// For a file that may mix arcs and edges, which rows are arcs. A reader that fills it leaves
  /// `directed` to follow. Empty if `directed` covers all.
  std::vector<bool> is_arc;
  /// The coordinate system that the file names, such as "urn:ogc:def:crs:EPSG::3857".
  std::string crs;
  /// The names that a map's points give to places, by "x y".
  std::map<std::string, std::string> place_names;
  /// Those in force for this file, which also bound what is made of its table.
  ReadLimits limits;
  std::vector<Doubt> doubts;
  std::vector<std::string> warnings;
  /// What was done to the file, in short clauses for the line that says what was read.
  std::vector<std::string> notes;
};

/// What ReadOptions::format takes.
std::vector<std::string> format_names();

/// Reads a path, or standard input for "-". The file's bytes are freed before it returns.
/// An InputError from here has file, line, cause and remedy in its message, and no row.
Input read_file(const std::string& path, const Request& options = {});

/// The same for bytes in memory; `name` gives the extension, and appears in messages.
Input read_bytes(std::string bytes, const std::string& name, const Request& options = {});

/// "FILE, line N: message" for an error that blames a row of `table`, else "FILE: message".
/// For an error from a matroid or an Instance, pass Problem::matroid_table.
InputError locate(const InputError& error, std::string_view file, const Table& table);

}  // namespace matlift::read
