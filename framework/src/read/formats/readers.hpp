/// One reader for each format, the test for its signature, and the choice among them. A reader
/// sets the input's table, and whatever else the file says; it throws LineError or
/// InputError without the file's name.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "read/limits.hpp"
#include "read/read.hpp"
#include "read/text.hpp"

namespace matlift::read {

void read_table(std::string& text, const Request& options, Input& input);
void read_snap(std::string& text, const Request& options, Input& input);
void read_konect(std::string& text, const Request& options, Input& input);
void read_networkx(std::string& text, const Request& options, Input& input);
void read_graphml(std::string& text, const Request& options, Input& input);
void read_gml(std::string& text, const Request& options, Input& input);
void read_dot(std::string& text, const Request& options, Input& input);
void read_json(std::string& text, const Request& options, Input& input);
void read_dimacs(std::string& text, const Request& options, Input& input);
void read_steinlib(std::string& text, const Request& options, Input& input);
void read_matrix_market(std::string& text, const Request& options, Input& input);
void read_metis(std::string& text, const Request& options, Input& input);
void read_tsplib(std::string& text, const Request& options, Input& input);
void read_gexf(std::string& text, const Request& options, Input& input);
void read_geojson(std::string& text, const Request& options, Input& input);
void read_pajek(std::string& text, const Request& options, Input& input);
void read_tntp(std::string& text, const Request& options, Input& input);
void read_matrix(std::string& text, const Request& options, Input& input);
/// Takes bytes, not text.
void read_xlsx(std::string& bytes, const Request& options, Input& input);

bool looks_like_snap(std::string_view text);
bool looks_like_konect(std::string_view text);
bool looks_like_networkx(std::string_view text);
bool looks_like_graphml(std::string_view text);
bool looks_like_gml(std::string_view text);
bool looks_like_dot(std::string_view text);
bool looks_like_json(std::string_view text);
bool looks_like_dimacs(std::string_view text);
bool looks_like_steinlib(std::string_view text);
bool looks_like_matrix_market(std::string_view text);
bool looks_like_metis(std::string_view text);
bool looks_like_tsplib(std::string_view text);
bool looks_like_gexf(std::string_view text);
bool looks_like_geojson(std::string_view text);
bool looks_like_pajek(std::string_view text);
bool looks_like_tntp(std::string_view text);
bool looks_like_matrix(std::string_view text, const Request& options);

/// The positions of the ends that the options name, or else of the usual ones.
std::optional<std::array<std::size_t, 2>> ends_among(std::span<const std::string> names,
                                                     const Request& options);

/// Sets the input's table to `edges`, with `nodes` as Table::nodes promises them: the ids in their
/// first column made distinct, and labels and coordinates under the usual names. If the nodes'
/// column `names` gives each a name of its own, that name replaces its id everywhere.
void attach_nodes(Table edges, Table nodes, Input& input, std::string_view names = "");

struct Format {
  std::string_view name;
  std::string_view extensions;                ///< Between spaces. Each serves as a name too.
  bool (*recognises)(std::string_view text);  ///< Null if no signature in a text shows it.
  void (*read)(std::string& text, const Request& options, Input& input);
};

/// Decodes the bytes in place, unless they are a workbook's, and gives the format that is
/// requested, or else the one that the text shows, or else the extension's, or else a table.
const Format& identify(std::string& bytes, const Request& options, Input& input);
/// Refuses a format that is known but not read. One that a table could pass for is let through if
/// the text `has_edge_header`.
void refuse_foreign(std::string_view text, std::string_view extension,
                    const std::function<bool()>& has_edge_header);
/// Whether delimited text, or a sheet, is a matrix or a table.
const Format& format_of_table(std::string_view text, const Request& options);

}  // namespace matlift::read
