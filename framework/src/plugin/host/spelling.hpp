/// Help with a name that is not known.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace matlift::host {

/// " (did you mean 'NAME'?)" if one of `names` is a likely slip away from `typed`, or else "".
std::string suggestion(std::string_view typed, const std::vector<std::string>& names);

/// "a", "a and b", "a, b and c".
std::string in_words(const std::vector<std::string>& names);

}  // namespace matlift::host
