#include "core/option_names.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace matlift {
namespace {

// U+FDD0 and U+FDD1, which Unicode sets aside for a program's internal use.
constexpr std::string_view opening = "\xEF\xB7\x90";
constexpr std::string_view closing = "\xEF\xB7\x91";

std::string followed_by(const std::string& name, std::string_view value) {
  return value.empty() ? name : fmt::format("{} {}", name, value);
}

}  // namespace

std::string as_member(std::string_view name, std::string_view value) {
  std::string member = fmt::format("`{}`", name);
  std::ranges::replace(member, '-', '_');
  return followed_by(member, value);
}

std::string as_flag(std::string_view name, std::string_view value) {
  // Its value is optional, so one after a space would be taken for the file.
  if (name == "merge-arcs" && !value.empty()) return fmt::format("--{}={}", name, value);
  return followed_by(
      name == "output" ? "-o" : fmt::format("{}{}", name.size() == 1 ? "-" : "--", name), value);
}

std::string option(std::string_view name, std::string_view value) {
  return fmt::format("{}{} {}{}", opening, name, value, closing);
}

std::string spell_out(std::string_view message, Spelling spelling) {
  std::string spelt;
  for (auto end = message.find(closing); end != message.npos; end = message.find(closing)) {
    const std::size_t start = message.rfind(opening, end);
    const std::size_t space = message.find(' ', start);
    if (space < end) {
      const std::size_t name = start + opening.size();
      spelt += message.substr(0, start);
      spelt +=
          spelling(message.substr(name, space - name), message.substr(space + 1, end - space - 1));
    } else {  // The mark came with a user's text.
      spelt += message.substr(0, end + closing.size());
    }
    message.remove_prefix(end + closing.size());
  }
  return spelt += message;
}

}  // namespace matlift
