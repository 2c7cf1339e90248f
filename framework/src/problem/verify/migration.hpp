#pragma once

#include "problem/verify/saved_json.hpp"

namespace matlift {

/// Makes a result of release 1.0 or 1.1 say what went without saying then: its question, and the
/// flags under which its file is read as it was. Any other is left alone.
void migrate(SavedJson& saved);

}  // namespace matlift
