#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace matlift::bench {

/// A row of an expected.tsv, by column name.
using ExpectedRow = std::map<std::string, std::string>;

std::vector<ExpectedRow> read_expected(const std::filesystem::path& folder);

}  // namespace matlift::bench
