/// Plans that were saved when files were read otherwise by default: by releases 1.0 and 1.1.
#pragma once

#include <vector>

#include <matlift/problem/problem.hpp>

#include "problem/flags.hpp"
#include "problem/verify/saved_json.hpp"

namespace matlift {

/// Makes such a result say what went without saying then: its question, and its flags. Returns
/// false for any other, which it leaves alone.
bool migrate(SavedJson& saved);

/// Those defaults went by what a file holds, which no plan records. So these are the sets of flags
/// that may give this file its earlier reading, the smallest first.
std::vector<Flags> earlier_readings(const Problem& problem);

}  // namespace matlift
