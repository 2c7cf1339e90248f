#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include <zip.h>

#include "read/read.hpp"

namespace matlift::read {

/// A zip archive in memory, which must outlive it. Errors are InputErrors.
class ZipArchive {
 public:
  ZipArchive(std::string_view bytes, const ReadLimits& limits);

  /// Names match in any letter case, and with either kind of slash.
  bool has(std::string_view name) const;
  /// A member's bytes. All that is unpacked counts towards one limit.
  std::optional<std::string> unpack(std::string_view name);

 private:
  ReadLimits limits_;
  std::unique_ptr<zip_t, void (*)(zip_t*)> archive_{nullptr, zip_discard};
  std::map<std::string, zip_stat_t> members_;
  std::uint64_t unpacked_ = 0;
};

}  // namespace matlift::read
