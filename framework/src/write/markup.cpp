#include "write/markup.hpp"

#include <algorithm>

#include <boost/locale/utf.hpp>
#include <fmt/format.h>

#include "core/text.hpp"

namespace matlift {
namespace {

using utf8 = boost::locale::utf::utf_traits<char>;

bool is_plain_in_markup(char byte) {
  return is_digit(byte) || is_letter(byte) || ('(' <= byte && byte <= '/') || byte == ' ' ||
         byte == '_';
}

/// Line ends and tabs need a reference too, or a parser would make them spaces in an attribute.
std::string escaped(char byte) {
  if (byte == '&') return "&amp;";
  if (byte == '<') return "&lt;";
  if (byte == '>') return "&gt;";
  if (std::string_view("\"'\t\n\r").find(byte) != std::string_view::npos) {
    return fmt::format("&#{};", int{byte});
  }
  if (static_cast<unsigned char>(byte) >= ' ') return {byte};
  return {'\xE2', '\x90', static_cast<char>(0x80 + byte)};  // U+2400 and on.
}

}  // namespace

std::string escaped(std::string_view text) {
  if (std::ranges::all_of(text, [](char byte) { return is_plain_in_markup(byte); })) {
    return std::string(text);
  }
  std::string safe;
  for (const char byte : valid_utf8(text)) {
    safe += escaped(byte);
    if (safe.ends_with("\uFFFE") || safe.ends_with("\uFFFF"))
      safe.replace(safe.size() - 3, 3, "\uFFFD");
  }
  return safe;
}

std::string clipped(std::string_view text, std::size_t count) {
  std::size_t seen = 0;
  std::size_t cut = 0;
  for (std::size_t index = 0; index < text.size(); ++index) {
    if (!utf8::is_lead(text[index])) continue;
    if (++seen == count) cut = index;
    if (seen > count) return fmt::format("{}…", text.substr(0, cut));
  }
  return std::string(text);
}

double text_width(std::string_view text, double font_size) {
  double width = 0;
  for (const char byte : text) {
    if (!utf8::is_lead(byte)) continue;
    const bool is_ideograph = static_cast<unsigned char>(byte) >= 0xE3;
    width += is_ideograph ? 1 : 0.56;
  }
  return width * font_size;
}

}  // namespace matlift
