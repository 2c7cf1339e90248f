#include "verify/saved_plan.hpp"

#include <algorithm>
#include <utility>

#include "io/bytes.hpp"
#include "io/encoding.hpp"
#include "io/text.hpp"

namespace matlift::app {

std::unique_ptr<SavedPlan> read_plan(const std::string& path, const io::Limits& limits) {
  const std::string name = path == "-" ? "standard input" : path;
  std::string bytes;
  try {
    bytes = io::load_bytes(path, limits);
    if (io::is_gzip(bytes)) bytes = io::gunzip(bytes, limits);
    io::decode(bytes, "");
    if (io::trim(bytes).starts_with('<') && io::trim(bytes).ends_with('>')) {
      throw InputError("this is XML or HTML; give the plan as JSON or CSV");
    }
  } catch (const InputError& error) {
    throw io::locate(error, name, Table());
  }
  if (io::trim(bytes).starts_with('{')) return parse_json_plan(bytes, name);
  return parse_csv_plan(std::move(bytes), name, limits);
}

bool stands_for(const Rational& shown, const Rational& exact) {
  if (shown == exact) return true;
  const Rational size = std::max(exact, -exact);
  if (exact.is_whole() && size <= Wide{1} << 53) return false;
  return std::max(shown - exact, exact - shown) * 10'000'000 <= size;
}

}  // namespace matlift::app
