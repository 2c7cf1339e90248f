/// Decides what a file is: whether it is text, and in which format.
#pragma once

#include <span>

#include "read/read.hpp"

namespace matlift::read {

inline constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";

struct Format {
  std::string_view name;
  std::string_view extensions;                ///< Between spaces. Each serves as a name too.
  bool (*recognises)(std::string_view text);  ///< Null if no signature in a text shows it.
  void (*read)(std::string& text, const Request& options, Input& input);
};

/// A format that is known but not read, and so is refused by name.
struct ForeignFormat {
  /// Completes "the file is ...", with a way to convert it.
  std::string_view advice;
  std::string_view extensions;  ///< Between spaces.
  bool (*recognises)(std::string_view text);
  /// Whether a table could pass for it, so that a header of edges counts for more.
  bool is_like_table = false;
};

std::span<const ForeignFormat> foreign_formats();

/// The format that reads these bytes as they are, or null for text. Throws an InputError that says
/// what to do with an archive, a database or the like.
const Format* binary_format(std::string_view bytes, const Request& options);
/// Throws InputError for binary data that has no signature, and so was decoded as text.
void refuse_control_characters(std::string_view text);
/// The format that is requested, or else the one that the text shows, or else the extension's, or
/// else a table. Throws an InputError that names a format which is known but not read.
const Format& choose_format(std::string_view text, const std::string& name, const Request& options);
/// Whether delimited text, or a sheet, is a matrix or a table.
const Format& format_of_table(std::string_view text, const Request& options);

}  // namespace matlift::read
