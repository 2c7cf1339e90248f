#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>

#define ZLIB_CONST
#include <zlib.h>

#include "read/encoding.hpp"
#include "read/limits.hpp"
#include "read/text.hpp"

namespace matlift::read {
namespace {

constexpr std::size_t chunk_size = std::size_t{1} << 16;

/// Hands each unpacked chunk to `sink`.
template <class Sink>
void inflate_members(std::string_view packed, Sink sink) {
  z_stream stream{};
  constexpr int gzip_only = MAX_WBITS + 16;
  if (inflateInit2(&stream, gzip_only) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> guard(&stream, inflateEnd);
  std::vector<char> chunk(chunk_size);
  for (;;) {
    const std::size_t offered = std::min(packed.size(), chunk_size);
    stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
    stream.avail_in = static_cast<uInt>(offered);
    stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
    stream.avail_out = chunk_size;
    const int status = inflate(&stream, Z_NO_FLUSH);
    packed.remove_prefix(offered - stream.avail_in);
    sink(std::string_view(chunk.data(), chunk_size - stream.avail_out));
    if (status == Z_STREAM_END) {
      if (packed.find_first_not_of('\0') == packed.npos) return;  // Tapes pad with zeros.
      inflateReset(&stream);
    } else if (status != Z_OK) {
      refuse_input("the gzip data is {}; fetch or pack the file again",
                   status == Z_BUF_ERROR ? "cut short" : "damaged");
    }
  }
}

}  // namespace

std::string load_bytes(const std::string& path, const ReadLimits& limits) {
  const auto close = [](std::FILE* file) { return file == stdin ? 0 : std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(
      path == "-" ? stdin : std::fopen(path.c_str(), "rb"), close);
  if (!file) refuse_input("cannot open the file: {}; check the path", std::strerror(errno));
  std::string bytes;
  std::error_code unknown_size;
  const std::uintmax_t size = std::filesystem::file_size(path, unknown_size);
  if (path != "-" && !unknown_size) {
    check_bytes(size, "the file", limits);
    bytes.reserve(size);
  }
  std::vector<char> chunk(chunk_size);
  while (const std::size_t count = std::fread(chunk.data(), 1, chunk.size(), file.get())) {
    check_bytes(bytes.size() + count, "the file", limits);
    bytes.append(chunk.data(), count);
  }
  if (std::ferror(file.get()) != 0)
    refuse_input("cannot read the file: {}; check the path", std::strerror(errno));
  return bytes;
}

bool is_gzip(std::string_view bytes) {
  return bytes.starts_with("\x1F\x8B");
}

std::string gunzip(std::string_view packed, const ReadLimits& limits) {
  // Past this size the first pass only counts, and a second one stores.
  constexpr std::uint64_t stored_unchecked = std::uint64_t{1} << 26;
  std::string bytes;
  std::uint64_t size = 0;
  inflate_members(packed, [&](std::string_view chunk) {
    size += chunk.size();
    check_bytes(size, "the unpacked file", limits);
    if (size <= stored_unchecked) bytes.append(chunk);
  });
  if (size == bytes.size()) return bytes;
  bytes.clear();
  bytes.reserve(size);
  inflate_members(packed, [&](std::string_view chunk) { bytes.append(chunk); });
  return bytes;
}

}  // namespace matlift::read
