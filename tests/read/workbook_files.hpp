/// Writes small workbooks, for the tests and the fuzzer.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include <fmt/format.h>
#include <zlib.h>

namespace matlift::test {

/// The members of an archive, by their paths.
using Parts = std::map<std::string, std::string>;

/// A zip archive whose members are stored, not packed.
inline std::string zipped(const Parts& parts) {
  const auto bytes = [](std::uint64_t number, std::size_t count) {
    std::string low_first;
    for (; low_first.size() < count; number >>= 8) low_first += static_cast<char>(number & 0xFF);
    return low_first;
  };
  std::string members;
  std::string directory;
  for (const auto& [path, text] : parts) {
    const auto sum = crc32_z(0, reinterpret_cast<const Bytef*>(text.data()), text.size());
    const std::string facts = bytes(20, 10) + bytes(sum, 4) + bytes(text.size(), 4) +
                              bytes(text.size(), 4) + bytes(path.size(), 4);
    directory += fmt::format("PK\1\2{}{}{}{}{}", bytes(20, 2), facts, bytes(0, 10),
                             bytes(members.size(), 4), path);
    members += fmt::format("PK\3\4{}{}{}", facts, path, text);
  }
  return fmt::format("{0}{1}PK\5\6{2}{3}{3}{4}{5}", members, directory, bytes(0, 4),
                     bytes(parts.size(), 2), bytes(directory.size(), 4), bytes(members.size(), 6));
}

struct Sheet {
  /// Those of its <sheet> element.
  std::string attributes;
  /// What its <worksheet> element holds.
  std::string content;
};

inline Parts workbook_parts(const std::vector<Sheet>& sheets) {
  constexpr const char* link = "<Relationship Id='{0}' Type='x/{1}' Target='{0}.xml'/>";
  Parts parts;
  std::string tabs;
  std::string links =
      fmt::format(link, "strings", "sharedStrings") + fmt::format(link, "styles", "styles");
  for (const auto& [attributes, content] : sheets) {
    const std::string id = fmt::format("sheet{}", parts.size() + 1);
    tabs += fmt::format("<sheet {} r:id='{}'/>", attributes, id);
    links += fmt::format(link, id, "worksheet");
    parts[fmt::format("xl/{}.xml", id)] = fmt::format("<worksheet>{}</worksheet>", content);
  }
  const auto list = [](const std::string& items) {
    return fmt::format("<Relationships>{}</Relationships>", items);
  };
  parts["_rels/.rels"] = list(fmt::format(link, "/xl/workbook", "officeDocument"));
  parts["xl/_rels/workbook.xml.rels"] = list(links);
  parts["xl/workbook.xml"] = fmt::format("<workbook><sheets>{}</sheets></workbook>", tabs);
  return parts;
}

}  // namespace matlift::test
