#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include <zip.h>

#include "read/formats/sheet.hpp"
#include "read/read.hpp"

namespace matlift::read {

/// The parts of an Excel workbook (ECMA-376, SpreadsheetML). Errors are InputErrors.
class Workbook {
 public:
  struct Tab {
    std::string name;
    std::string path;
    bool is_hidden;
  };

  /// The bytes must outlive it.
  Workbook(std::string_view bytes, const Request& options);

  /// The worksheets, in their order.
  const std::vector<Tab>& tabs() const { return tabs_; }
  SheetText read(const Tab& tab);

 private:
  struct Relationship {
    std::string id;
    std::string type;  ///< The last word of its address, such as "worksheet".
    std::string path;
  };

  /// A part's path may be in any letter case.
  bool has(std::string_view path) const;
  std::string unpack(const std::string& path);
  template <class Action>
  void with_part(const std::string& path, std::string_view root, Action action);
  std::vector<Relationship> relationships_of(const std::string& path);
  void read_contents(const std::string& path);
  void read_styles(const std::string& path);

  const Request& options_;
  std::unique_ptr<zip_t, void (*)(zip_t*)> archive_{nullptr, zip_discard};
  std::map<std::string, zip_stat_t> parts_;
  std::vector<Tab> tabs_;
  SheetContext context_;
  std::uint64_t unpacked_bytes_ = 0;
  std::uint64_t tree_bytes_ = 0;
};

}  // namespace matlift::read
