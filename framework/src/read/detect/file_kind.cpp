/// Decides what a file is: whether it is text, and in which format.

#include <filesystem>

#include "read/column_names.hpp"
#include "read/detect/delimited_text.hpp"
#include "read/encoding.hpp"
#include "read/formats/readers.hpp"

namespace matlift::read {
namespace {

using namespace std::string_view_literals;

/// A table shows itself only by a header that names an edge's ends.
bool looks_like_table(std::string_view text) {
  return find_ends(detect_dialect(split_comments(text), {}).layout.names).has_value();
}

/// In the order in which they are tried: the clearest signatures first. An extension is listed
/// only where it is the format's alone: many a plain edge list is called .net.
constexpr std::array<Format, 19> formats{{
    {"xlsx", "", nullptr, read_xlsx},
    {"matrix", "", nullptr, read_matrix},
    {"gexf", " gexf ", looks_like_gexf, read_gexf},
    {"graphml", " graphml xml graphmlz ", looks_like_graphml, read_graphml},
    {"geojson", " geojson ", looks_like_geojson, read_geojson},
    {"json", " json cyjs ", looks_like_json, read_json},
    {"pajek", " paj pajek ", looks_like_pajek, read_pajek},
    {"tntp", "", looks_like_tntp, read_tntp},
    {"mtx", " mtx mm matrix-market matrixmarket ", looks_like_matrix_market, read_matrix_market},
    {"steinlib", " stp pace steinlib ", looks_like_steinlib, read_steinlib},
    {"dimacs", " gr col clq dimacs ", looks_like_dimacs, read_dimacs},
    {"dot", " dot gv ", looks_like_dot, read_dot},
    {"gml", " gml ", looks_like_gml, read_gml},
    {"tsplib", " tsp atsp hcp vrp sop tsplib ", looks_like_tsplib, read_tsplib},
    {"networkx", " networkx ", looks_like_networkx, read_networkx},
    {"konect", " konect ", looks_like_konect, read_konect},
    {"snap", " snap ", looks_like_snap, read_snap},
    {"metis", " graph metis chaco ", looks_like_metis, read_metis},
    {"table", " csv tsv tab edges edgelist ", looks_like_table, read_table},
}};
constexpr const Format& workbook = formats[0];
constexpr const Format& matrix = formats[1];
constexpr const Format& table = formats.back();

const Format* format_with_extension(std::string_view extension) {
  const std::string word = fmt::format(" {} ", extension);
  const auto* found = std::ranges::find_if(
      formats, [&](const Format& format) { return format.extensions.find(word) != word.npos; });
  return found == formats.end() ? nullptr : found;
}

/// Null if none is requested.
const Format* requested_format(const Request& options) {
  if (options.format.empty()) return nullptr;
  const std::string name = lower(options.format);
  const auto* named = std::ranges::find(formats, name, &Format::name);
  if (named != formats.end()) return named;
  if (const Format* format = format_with_extension(name)) return format;
  refuse_input("{} {} is not known; the formats are {}", option("format"), shown(options.format),
               listed(format_names()));
}

std::string extension_of(const std::string& name) {
  std::filesystem::path path = lower(name);
  if (path.extension() == ".gz") path = path.stem();
  const std::string extension = path.extension().string();
  return extension.empty() ? "" : extension.substr(1);
}

bool recognises(const Format& format, std::string_view text) try {
  return format.recognises != nullptr && format.recognises(text);
} catch (const InputError&) {
  return false;
}

bool is_readable(const Format& format, std::string text, const Request& options) try {
  Input scratch;
  format.read(text, options, scratch);
  return true;
} catch (const InputError&) {
  return false;
}

/// Whether all lines hold equally many words, as in an edge list.
bool is_rectangular(std::string_view text) {
  Words words;
  std::size_t width = 0;
  for (Lines lines(text); lines.next_words(words, "%"); width = words.size()) {
    if (width != 0 && words.size() != width) return false;
  }
  return true;
}

/// The format whose signature the text has, or null.
const Format* format_by_content(std::string_view text, const Format* by_extension,
                                const Request& options) {
  const auto* found = std::ranges::find_if(
      formats, [&](const Format& format) { return &format != &table && recognises(format, text); });
  if (found == formats.end()) return nullptr;
  // METIS has no signature, so an edge list can fit its counts by chance.
  if (found->name != "metis" || found == by_extension || !is_rectangular(text)) return found;
  if (by_extension == &table || !is_readable(*found, std::string(text), options)) return nullptr;
  refuse_input("the file is valid both as METIS and as an edge list; choose with {} or {}",
               option("format", "metis"), option("format", "table"));
}

/// Whether the options say how the rows are laid out, which leaves nothing to guess.
bool is_laid_out(const Request& options) {
  return options.header || !options.columns.empty() || !options.wants_edges();
}

/// Text copied from a Markdown page keeps its lines, but loses the fence around it.
void blank_code_fence(std::string& text) {
  const std::string_view content = trim(text);
  if (!content.starts_with("```") || !content.ends_with("\n```")) return;
  const auto first = static_cast<std::size_t>(content.data() - text.data());
  text.resize(first + content.size() - 3);
  text.erase(first, text.find('\n', first) - first);
}

void refuse_binary(std::string_view bytes) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 14> signatures{{
      {zip_mark, "a workbook or a zip archive; name no format for it, or unpack it"},
      {"\xD0\xCF\x11\xE0",
       "an old Excel workbook, or one with a password; save it as .xlsx without one, or as CSV"},
      {"\0\0\x27\x0A"sv, "a shapefile; convert it to GeoJSON, with ogr2ogr or QGIS"},
      {"MATLAB 5.0 MAT", "a MATLAB file; save the matrix with writematrix, or as Matrix Market"},
      {"\x89HDF", "an HDF5 file; save the table as CSV"},
      {"\x93NUMPY", "a NumPy array; save it with savetxt"},
      {"ARROW1\0"sv, "an Arrow or Feather file; save the table as CSV"},
      {"\xFD\x37zXZ", "packed with xz; unpack it, or pipe it in with xzcat"},
      {"\x28\xB5\x2F\xFD", "packed with zstd; unpack it, or pipe it in with zstdcat"},
      {"\x1F\x8B", "packed with gzip twice; unpack it once"},
      {"PAR1\x15", "a Parquet file; save the table as CSV"},
      {"SQLite format 3\0"sv, "an SQLite database or a GeoPackage; export it as CSV or GeoJSON"},
      {"%PDF-", "a PDF document; save the table as CSV"},
      {"\x89PNG", "a picture; give the network as a table or a graph file"},
  }};
  for (const auto& [signature, what] : signatures) {
    if (bytes.starts_with(signature)) refuse_input("the file is {}", what);
  }
  const auto has_at = [&](std::size_t at, std::string_view mark) {
    return bytes.size() > at && bytes.substr(at).starts_with(mark);
  };
  if (bytes.starts_with("BZh") && has_at(4, "1AY&SY"))
    refuse_input("the file is packed with bzip2; unpack it, or pipe it in with bzcat");
  constexpr std::size_t tar_magic = 257;
  if (has_at(tar_magic, "ustar\0"sv) || has_at(tar_magic, "ustar  \0"sv))
    refuse_input("the file is a tar archive; unpack it, and name the network's own file");
}

}  // namespace

const Format& identify(std::string& bytes, const Request& options, Input& input) {
  const Format* requested = requested_format(options);
  const bool fits_sheet = requested == &workbook || requested == &matrix || requested == &table;
  input.encoding = "utf-8";
  if (bytes.starts_with(zip_mark) && (requested == nullptr || fits_sheet)) return workbook;
  refuse_binary(bytes);
  if (requested == &workbook)
    refuse_input("the file is no workbook; leave out {}", option("format"));

  input.encoding = decode(bytes, options.encoding);
  blank_code_fence(bytes);
  const std::string_view text = bytes;
  if (trim(text).empty()) refuse_input("the file is empty; check that it was saved in full");
  if (requested != nullptr) return *requested;
  const std::string extension = extension_of(input.name);
  const Format* by_extension = format_with_extension(extension);
  if (const Format* format = format_by_content(text, by_extension, options)) return *format;
  if (by_extension != nullptr && by_extension != &table && !recognises(table, text))
    return *by_extension;
  const Format& format = format_of_table(text, options);
  if (&format == &table && !is_laid_out(options))
    refuse_foreign(text, extension, [&] { return recognises(table, text); });
  return format;
}

const Format& format_of_table(std::string_view text, const Request& options) {
  const Format* requested = requested_format(options);
  if (requested == &matrix || requested == &table) return *requested;
  return !is_laid_out(options) && looks_like_matrix(text, options) ? matrix : table;
}

std::vector<std::string> format_names() {
  std::vector<std::string> names(formats.size());
  std::ranges::transform(formats, names.begin(), &Format::name);
  std::ranges::sort(names);
  return names;
}

}  // namespace matlift::read
