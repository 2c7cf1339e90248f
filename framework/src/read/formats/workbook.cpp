/// Excel workbooks: chooses a sheet, and reads it by the rules of a table.
#include <filesystem>
#include <memory>

#include <zip.h>

#include "read/column_names.hpp"
#include "read/detect/delimited_text.hpp"
#include "read/encoding.hpp"
#include "read/formats/readers.hpp"
#include "read/formats/sheet.hpp"
#include "read/formats/xml.hpp"

namespace matlift::read {
namespace {

void require_sound(bool is_sound) {
  if (!is_sound) refuse_input("the zip data is damaged or cut short; fetch or save it again");
}

/// Whether a number format such as "d-mmm" shows a day or a year.
bool shows_date(std::string_view code) {
  for (std::size_t at = 0; at < code.size(); ++at) {
    const char c = code[at];
    if (c == 'd' || c == 'D' || c == 'y' || c == 'Y') return true;
    if (c == '\\' || c == '_' || c == '*') ++at;
    if (c == '"' || c == '[') at = std::min(code.find(c == '"' ? c : ']', at + 1), code.size());
  }
  return false;
}

/// The memory that pugixml takes for a text, which is sixteen times that of "<c/>".
std::uint64_t tree_size(std::string_view xml) {
  constexpr std::uint64_t node_size = 64;
  constexpr std::uint64_t attribute_size = 40;
  std::uint64_t size = 0;
  for (std::size_t at = 0; at + 1 < xml.size(); ++at) {
    if (xml[at] == '<' && xml[at + 1] != '/') size += node_size;
    if (xml[at] == '=') size += attribute_size;
  }
  return size;
}

/// The attribute r:id, whatever its prefix is.
std::string_view relationship_id(pugi::xml_node sheet) {
  return sheet.find_attribute([](auto it) { return std::string_view(it.name()).ends_with(":id"); })
      .value();
}

/// The parts of an Excel workbook (ECMA-376, SpreadsheetML). Errors are InputErrors.
class Workbook {
 public:
  struct Tab {
    std::string name;
    std::string path;
    bool is_hidden;
  };

  /// The bytes must outlive it.
  Workbook(std::string_view bytes, const Request& options) : options_(options) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!archive_) zip_source_free(source);
    require_sound(archive_ != nullptr);
    zip_stat_t entry;
    for (zip_uint64_t index = 0; zip_stat_index(archive_.get(), index, 0, &entry) == 0; ++index) {
      std::string path = lower(entry.name);
      std::ranges::replace(path, '\\', '/');
      parts_[path] = entry;
    }
    if (has("content.xml"))
      refuse_input("the file is an OpenDocument file; save the sheet as .xlsx or CSV");
    if (has("xl/workbook.bin"))
      refuse_input("the file is a binary Excel workbook; save it as .xlsx or CSV");
    for (const Relationship& part : relationships_of("")) {
      if (part.type != "officeDocument" || has("word/document.xml")) continue;
      read_contents(part.path);
      return;
    }
    refuse_input(
        "the file is a zip archive, but no workbook; unpack it, and name the network's own file");
  }

  /// The worksheets, in their order.
  const std::vector<Tab>& tabs() const { return tabs_; }

  SheetText read(const Tab& tab) {
    SheetText text = sheet_text(open(tab.path, "worksheet"), context_, options_);
    text.name = tab.name;
    document_.reset();
    std::string().swap(text_);
    return text;
  }

 private:
  struct Relationship {
    std::string id;
    std::string type;  ///< The last word of its address, such as "worksheet".
    std::string path;
  };

  /// A part's path may be in any letter case.
  bool has(std::string_view path) const { return parts_.contains(lower(path)); }

  std::string unpack(const std::string& path) {
    if (!has(path)) refuse_input("the workbook lacks its part {}; save it again", shown(path));
    const zip_stat_t& part = parts_[lower(path)];
    check_bytes(part.size, "the unpacked file", options_.limits);  // Or the sum could wrap around.
    check_bytes(unpacked_bytes_ += part.size, "the unpacked file", options_.limits);
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(archive_.get(), part.index, 0), zip_fclose);
    std::string bytes(part.size, '\0');
    char beyond = 0;  // The checksum is tested on reaching the end.
    require_sound(file && zip_fread(file.get(), bytes.data(), bytes.size()) == std::ssize(bytes) &&
                  zip_fread(file.get(), &beyond, 1) == 0);
    return bytes;
  }

  /// The part's outermost element, which is valid until another part is opened.
  pugi::xml_node open(const std::string& path, std::string_view root) {
    document_.reset();
    text_ = unpack(path);
    try {
      decode(text_, "");
      check_bytes(tree_bytes_ += tree_size(text_), "the unpacked workbook", options_.limits);
      // A run of rich text may be a lone space.
      return document_.emplace(text_, options_.limits, pugi::parse_ws_pcdata_single).root(root);
    } catch (const LineError& error) {
      // The line of a part is no row of the user's.
      refuse_input("in the workbook's part {}, {}", shown(path), error.what());
    }
  }

  std::vector<Relationship> relationships_of(const std::string& path) {
    const std::filesystem::path part = std::filesystem::path("/") / path;
    const auto resolve = [&](const std::string& target) {
      return (part.parent_path() / target).lexically_normal().relative_path().generic_string();
    };
    const std::string list = resolve(fmt::format("_rels/{}.rels", part.filename().string()));
    std::vector<Relationship> found;
    if (!has(list)) return found;
    for (const pugi::xml_node child : children_named(open(list, "Relationships"), "Relationship")) {
      const std::string type = child.attribute("Type").value();
      found.push_back({child.attribute("Id").value(), type.substr(type.rfind('/') + 1),
                       resolve(child.attribute("Target").value())});
    }
    return found;
  }

  void read_contents(const std::string& path) {
    std::map<std::string, std::string, std::less<>> worksheets;
    std::map<std::string, std::string> by_type;
    for (const Relationship& part : relationships_of(path)) {
      if (part.type == "worksheet") worksheets[part.id] = part.path;
      if (has(part.path)) by_type[part.type] = part.path;
    }
    const pugi::xml_node root = open(path, "workbook");
    context_.awaits_calculation = child_named(root, "calcPr").attribute("fullCalcOnLoad").as_bool();
    for (const pugi::xml_node sheet : children_named(child_named(root, "sheets"), "sheet")) {
      const auto part = worksheets.find(relationship_id(sheet));
      if (part == worksheets.end()) continue;  // A chart, say.
      tabs_.push_back({sheet.attribute("name").value(), part->second,
                       !is_one_of(sheet.attribute("state").value(), {"", "visible"})});
      worksheets.erase(part);
    }
    if (by_type.contains("styles")) read_styles(open(by_type["styles"], "styleSheet"));
    if (!by_type.contains("sharedStrings")) return;
    ColumnBuilder strings;
    for (const pugi::xml_node item : children_named(open(by_type["sharedStrings"], "sst"), "si"))
      strings.push_back(rich_text(item));
    context_.strings = strings.finish("");
  }

  void read_styles(pugi::xml_node root) {
    // The built-in formats of dates.
    std::map<unsigned, bool> is_date{{14, true}, {15, true}, {16, true}, {17, true}, {22, true}};
    for (const pugi::xml_node format : children_named(child_named(root, "numFmts"), "numFmt")) {
      is_date[format.attribute("numFmtId").as_uint()] =
          shows_date(format.attribute("formatCode").value());
    }
    for (const pugi::xml_node style : children_named(child_named(root, "cellXfs"), "xf"))
      context_.is_date_style.push_back(is_date[style.attribute("numFmtId").as_uint()]);
  }

  const Request& options_;
  std::unique_ptr<zip_t, void (*)(zip_t*)> archive_{nullptr, zip_discard};
  std::map<std::string, zip_stat_t> parts_;
  std::vector<Tab> tabs_;
  SheetContext context_;
  std::string text_;
  std::optional<XmlDocument> document_;
  std::uint64_t unpacked_bytes_ = 0;
  std::uint64_t tree_bytes_ = 0;
};

Request in_dialect_of(const SheetText& text, Request options) {
  if (text.is_unsplit) return options;
  options.delimiter = ',';
  options.quote = '"';
  return options;
}

/// How well a sheet has the columns needed; the earlier members count for more.
struct Fit {
  bool is_filled = false;
  bool has_edges = false;
  /// How many columns it has of those that the matroid and the options name.
  std::ptrdiff_t named = 0;
  bool has_roles = false;

  auto operator<=>(const Fit&) const = default;  // NOLINT(modernize-use-nullptr)
};

Fit fit_of(const std::string& csv, const Request& options) {
  if (csv.empty()) return {};
  if (format_of_table(csv, options).name == "matrix") return {true, true, 0, true};
  const auto names = detect_dialect(split_comments(csv), options).layout.names;
  const auto has = [&](const std::string& known) {
    return std::ranges::count(names, name_key(known), name_key) > 0;
  };
  const bool has_lines = csv.find("LINESTRING") != csv.npos;
  return {true, options.wants_edges() && (has_lines || ends_among(names, options)),
          std::ranges::count_if(options.known_columns, has),
          count_role_names(names, options.known_columns) > 0};
}

SheetText named_sheet(Workbook& workbook, const std::string& name) {
  std::vector<std::string> names;
  for (const Workbook::Tab& tab : workbook.tabs()) {
    // Excel itself tells no two sheets apart by letter case.
    if (fold(trim(tab.name)) == fold(trim(name))) return workbook.read(tab);
    names.push_back(tab.name);
  }
  refuse_input("there is no sheet {}: the sheets are {}; name one of them with {}", shown(name),
               listed_names(names), option("sheet"));
}

/// The first of the sheets that fit best, with hidden ones last. Refuses if another fits as well.
SheetText best_sheet(Workbook& workbook, const Request& options) {
  std::vector<Workbook::Tab> tabs = workbook.tabs();
  std::ranges::stable_sort(tabs, {}, &Workbook::Tab::is_hidden);
  SheetText best;
  Fit best_fit;
  std::optional<std::string> rival;
  for (const Workbook::Tab& tab : tabs) {
    if (tab.is_hidden && best_fit.has_edges) break;
    SheetText text = workbook.read(tab);
    const Fit fit = fit_of(text.csv, in_dialect_of(text, options));
    if (fit > best_fit) {
      best = std::move(text);
      best_fit = fit;
      rival.reset();
    } else if (fit == best_fit && fit.is_filled && !rival && !tab.is_hidden) {
      rival = tab.name;
    }
  }
  if (rival) {
    refuse_input("the sheets {} and {} could both hold the data; choose one with {}",
                 shown(best.name), shown(*rival), option("sheet", "NAME"));
  }
  return best;
}

/// A cell of unknown value does no harm in a spare column, if another surely has the weights.
void refuse_unknown(std::string_view mark, std::string_view remedy, const Table& table,
                    const Request& options) {
  const auto names = column_names(table);
  const auto ends = ends_among(names, options);
  const auto is_there = [&](std::string_view name) { return find_column(table, name) != nullptr; };
  const bool has_weights =
      find_weights(table) != nullptr || std::ranges::any_of(options.known_columns, is_there);
  for (std::size_t place = 0; place < names.size(); ++place) {
    if (names[place] == mark) refuse_input("the header has {}; {}", mark, remedy);
    const bool is_used = (ends && std::ranges::count(*ends, place) > 0) ||
                         count_role_names({&names[place], 1}, options.known_columns) > 0;
    const auto is_unknown = [&](std::size_t row) { return table.columns()[place][row] == mark; };
    if (const auto row = find_row(0, is_used || !has_weights ? table.size() : 0, is_unknown))
      refuse_line(table.line(*row), "column {} has {}; {}", shown(names[place]), mark, remedy);
  }
}

}  // namespace

void read_xlsx(std::string& bytes, const Request& options, Input& input) {
  Workbook workbook(bytes, options);
  SheetText text =
      options.sheet.empty() ? best_sheet(workbook, options) : named_sheet(workbook, options.sheet);
  if (text.csv.empty()) {
    if (text.name.empty()) refuse_input("the workbook is empty; check that it was saved in full");
    refuse_input("sheet {} is empty; name another with {}", shown(text.name), option("sheet"));
  }
  input.sheet = text.name;
  const Request as_csv = in_dialect_of(text, options);
  format_of_table(text.csv, as_csv).read(text.csv, as_csv, input);
  refuse_unknown(unsaved_formula, "open the workbook in a spreadsheet and save it", input.table,
                 options);
  refuse_unknown(stray_date, "type the number again, or format the cell as a number", input.table,
                 options);
  if (workbook.tabs().size() > 1) input.notes.push_back("the sheet is " + shown(text.name));
  if (text.hidden_rows > 0)
    input.notes.push_back("with " + counted(text.hidden_rows, "hidden row"));
}

}  // namespace matlift::read
