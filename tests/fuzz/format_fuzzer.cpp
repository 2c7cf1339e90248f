/// Built once for each format, and once with none: that one also covers detection.
#include <cstddef>
#include <cstdint>

#include "checks.hpp"

#ifndef MATLIFT_FUZZ_FORMAT
#define MATLIFT_FUZZ_FORMAT ""
#endif

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  matlift::fuzz::read_and_check({reinterpret_cast<const char*>(data), size}, MATLIFT_FUZZ_FORMAT);
  return 0;
}
