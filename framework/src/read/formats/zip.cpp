#include "read/formats/zip.hpp"

#include <algorithm>

#include "read/limits.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

void require(bool is_sound) {
  if (!is_sound) throw InputError("the zip data is damaged or cut short; fetch or save it again");
}

}  // namespace

ZipArchive::ZipArchive(std::string_view bytes, const ReadLimits& limits) : limits_(limits) {
  zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
  archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
  if (!archive_) zip_source_free(source);
  require(archive_ != nullptr);
  zip_stat_t member;
  for (zip_uint64_t index = 0; zip_stat_index(archive_.get(), index, 0, &member) == 0; ++index) {
    std::string name = lower(member.name);
    std::ranges::replace(name, '\\', '/');
    members_[name] = member;
  }
}

bool ZipArchive::has(std::string_view name) const {
  return members_.contains(lower(name));
}

std::optional<std::string> ZipArchive::unpack(std::string_view name) {
  const auto found = members_.find(lower(name));
  if (found == members_.end()) return std::nullopt;
  const zip_stat_t& member = found->second;
  check_bytes(member.size, "the unpacked file", limits_);  // Or else the sum could wrap around.
  check_bytes(unpacked_ += member.size, "the unpacked file", limits_);
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
      zip_fopen_index(archive_.get(), member.index, 0), zip_fclose);
  std::string bytes(member.size, '\0');
  char beyond = 0;  // The checksum is tested on reaching the end.
  require(file && zip_fread(file.get(), bytes.data(), bytes.size()) == std::ssize(bytes) &&
          zip_fread(file.get(), &beyond, 1) == 0);
  return bytes;
}

}  // namespace matlift::read
