#include "read/formats/workbook.hpp"

#include <algorithm>
#include <filesystem>
#include <map>
#include <optional>

#include <fmt/format.h>

#include "read/encoding.hpp"
#include "read/formats/xml.hpp"
#include "read/limits.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

void require_sound(bool is_sound) {
  if (!is_sound) throw InputError("the zip data is damaged or cut short; fetch or save it again");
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

}  // namespace

Workbook::Workbook(std::string_view bytes, const Request& options) : options_(options) {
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
    throw InputError("the file is an OpenDocument file; save the sheet as .xlsx or CSV");
  if (has("xl/workbook.bin"))
    throw InputError("the file is a binary Excel workbook; save it as .xlsx or CSV");
  for (const Relationship& part : relationships_of("")) {
    if (part.type != "officeDocument" || has("word/document.xml")) continue;
    read_contents(part.path);
    return;
  }
  throw InputError(
      "the file is a zip archive, but no workbook; unpack it, and name the network's own file");
}

bool Workbook::has(std::string_view path) const {
  return parts_.contains(lower(path));
}

std::string Workbook::unpack(const std::string& path) {
  if (!has(path))
    throw InputError(fmt::format("the workbook lacks its part {}; save it again", shown(path)));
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

/// Calls `action` with the part's outermost element.
template <class Action>
void Workbook::with_part(const std::string& path, std::string_view root, Action action) {
  std::string text = unpack(path);
  std::optional<XmlDocument> document;
  pugi::xml_node element;
  try {
    decode(text, "");
    check_bytes(tree_bytes_ += tree_size(text), "the unpacked workbook", options_.limits);
    // A run of rich text may be a lone space.
    element = document.emplace(text, options_.limits, pugi::parse_ws_pcdata_single).root(root);
  } catch (const LineError& error) {
    // The line of a part is no row of the user's.
    throw InputError(fmt::format("in the workbook's part {}, {}", shown(path), error.what()));
  }
  action(element);
}

std::vector<Workbook::Relationship> Workbook::relationships_of(const std::string& path) {
  const std::filesystem::path part = std::filesystem::path("/") / path;
  const auto resolve = [&](const std::string& target) {
    return (part.parent_path() / target).lexically_normal().relative_path().generic_string();
  };
  const std::string list = resolve(fmt::format("_rels/{}.rels", part.filename().string()));
  std::vector<Relationship> found;
  if (!has(list)) return found;
  with_part(list, "Relationships", [&](pugi::xml_node root) {
    for (const pugi::xml_node child : children_named(root, "Relationship")) {
      const std::string type = child.attribute("Type").value();
      found.push_back({child.attribute("Id").value(), type.substr(type.rfind('/') + 1),
                       resolve(child.attribute("Target").value())});
    }
  });
  return found;
}

void Workbook::read_contents(const std::string& path) {
  std::map<std::string, std::string, std::less<>> worksheets;
  std::map<std::string, std::string> by_type;
  for (const Relationship& part : relationships_of(path)) {
    if (part.type == "worksheet") worksheets[part.id] = part.path;
    if (has(part.path)) by_type[part.type] = part.path;
  }
  with_part(path, "workbook", [&](pugi::xml_node root) {
    context_.awaits_calculation = child_named(root, "calcPr").attribute("fullCalcOnLoad").as_bool();
    for (const pugi::xml_node sheet : children_named(child_named(root, "sheets"), "sheet")) {
      const auto part = worksheets.find(relationship_id(sheet));
      if (part == worksheets.end()) continue;  // A chart, say.
      tabs_.push_back({sheet.attribute("name").value(), part->second,
                       !is_one_of(sheet.attribute("state").value(), {"", "visible"})});
      worksheets.erase(part);
    }
  });
  if (by_type.contains("styles")) read_styles(by_type["styles"]);
  if (!by_type.contains("sharedStrings")) return;
  with_part(by_type["sharedStrings"], "sst", [&](pugi::xml_node root) {
    ColumnBuilder strings;
    for (const pugi::xml_node item : children_named(root, "si")) strings.push_back(rich_text(item));
    context_.strings = strings.finish("");
  });
}

void Workbook::read_styles(const std::string& path) {
  with_part(path, "styleSheet", [&](pugi::xml_node root) {
    // The built-in formats of dates.
    std::map<unsigned, bool> is_date{{14, true}, {15, true}, {16, true}, {17, true}, {22, true}};
    for (const pugi::xml_node format : children_named(child_named(root, "numFmts"), "numFmt")) {
      is_date[format.attribute("numFmtId").as_uint()] =
          shows_date(format.attribute("formatCode").value());
    }
    for (const pugi::xml_node style : children_named(child_named(root, "cellXfs"), "xf"))
      context_.is_date_style.push_back(is_date[style.attribute("numFmtId").as_uint()]);
  });
}

SheetText Workbook::read(const Tab& tab) {
  SheetText text;
  with_part(tab.path, "worksheet",
            [&](pugi::xml_node root) { text = sheet_text(root, context_, options_); });
  return text;
}

}  // namespace matlift::read
