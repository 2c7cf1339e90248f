#pragma once

#include <string>
#include <string_view>

namespace matlift::fuzz {

/// Aborts, which the fuzzer reports with the input.
void require(bool condition, std::string_view promise);

/// Reads the bytes, to numbers, and checks every promise that holds whatever they are. A refusal is
/// fine. An empty `format` is detected.
void read_and_check(std::string_view bytes, const std::string& format);

}  // namespace matlift::fuzz
