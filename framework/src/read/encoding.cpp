#include "read/encoding.hpp"

#include <array>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <memory>

#include <iconv.h>
#include <uchardet/uchardet.h>
#include <utf8proc.h>

#include "read/text.hpp"

namespace matlift::read {
namespace {

using namespace std::string_view_literals;

const utf8proc_uint8_t* unsigned_bytes(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

std::size_t ascii_length(std::string_view text) {
  std::size_t at = 0;
  for (std::uint64_t eight = 0; at + sizeof eight <= text.size(); at += sizeof eight) {
    std::memcpy(&eight, text.data() + at, sizeof eight);
    if ((eight & 0x8080808080808080) != 0) break;
  }
  while (at < text.size() && is_ascii(text[at])) ++at;
  return at;
}

/// The length of the longest start of `text` that is UTF-8.
std::size_t valid_length(std::string_view text) {
  std::size_t at = 0;
  while ((at += ascii_length(text.substr(at))) < text.size()) {
    utf8proc_int32_t code_point = 0;
    const auto length = utf8proc_iterate(
        unsigned_bytes(text) + at, static_cast<utf8proc_ssize_t>(text.size() - at), &code_point);
    if (length <= 0) break;
    at += static_cast<std::size_t>(length);
  }
  return at;
}

[[noreturn]] void refuse_encoding(std::string_view text_before, std::string_view encoding) {
  refuse_line(count_line_ends(text_before) + 1,
              "the text is not valid {}; save the file as UTF-8, or name its encoding with {}",
              encoding, option("encoding"));
}

std::string convert(std::string& bytes, const std::string& encoding) {
  iconv_t opened = iconv_open("UTF-8", encoding == "latin-1" ? "latin1" : encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) {
    refuse_input("{} {} is not known; use a name such as utf-8, utf-16 or windows-1252",
                 option("encoding"), shown(encoding));
  }
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
  std::string text;
  std::array<char, 1 << 14> chunk{};
  char* from = bytes.data();
  std::size_t left = bytes.size();
  for (bool is_done = false; !is_done;) {
    // A last call without input gives up the letter that waits for an accent, as in Windows-1258.
    is_done = left == 0;
    char* to = chunk.data();
    std::size_t room = chunk.size();
    const std::size_t status = iconv(opened, is_done ? nullptr : &from, &left, &to, &room);
    const bool failed = status == std::size_t(-1) && errno != E2BIG;
    text.append(chunk.data(), to);
    if (failed) refuse_encoding(text, encoding);
  }
  return text;
}

/// What a byte-order mark shows, or else the zero bytes of the first two letters; or nothing.
std::string marked_encoding(std::string_view bytes) {
  if (bytes.starts_with(utf8_mark)) return "utf-8";
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "utf-32le";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "utf-32be";
  const auto has_zeros = [&](std::size_t side) {
    return bytes.size() > 3 && bytes[side] == 0 && bytes[side + 2] == 0 && bytes[1 - side] != 0;
  };
  if (bytes.starts_with("\xFF\xFE") || has_zeros(1)) return "utf-16le";
  return bytes.starts_with("\xFE\xFF") || has_zeros(0) ? "utf-16be" : "";
}

/// What an XML declaration names, unless that is an encoding which would have shown itself.
std::string declared_encoding(std::string_view bytes) {
  std::string_view tag = trim(bytes);
  if (!tag.starts_with("<?xml")) return "";
  tag = tag.substr(0, tag.find('>'));
  const std::size_t quote = tag.find_first_of("\"'", tag.find("encoding"));
  if (quote == tag.npos) return "";
  const std::string name =
      lower(trim(tag.substr(quote + 1, tag.find(tag[quote], quote + 1) - quote - 1)));
  return name.starts_with("utf") || name.ends_with("ascii") ? "" : name;
}

/// uchardet tells these scripts from Latin letters. Its other answers misread a quarter of short
/// Western files, making "Tromsų" of "Tromsø", so they give way to Excel's Western code page.
std::string guessed_encoding(std::string_view bytes) {
  constexpr std::size_t sampled_bytes = 1 << 16;
  const std::string_view sample = bytes.substr(ascii_length(bytes), sampled_bytes);
  const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
  uchardet_handle_data(detector.get(), sample.data(), sample.size());
  uchardet_data_end(detector.get());
  const std::string guess = lower(uchardet_get_charset(detector.get()));
  const bool is_sure = is_one_of(guess, {"windows-1251", "windows-1253", "windows-1255",
                                         "windows-1256", "shift_jis", "euc-jp", "gb18030", "big5"});
  return is_sure ? guess : "windows-1252";
}

/// For bytes that are not UTF-8 throughout. Editors save in UTF-8 and leave an XML declaration as
/// it was, so only here does it count.
std::string legacy_encoding(std::string_view bytes) {
  if (std::string declared = declared_encoding(bytes); !declared.empty()) return declared;
  // Where rows came from two programs, any one encoding would make two nodes of one name.
  for (Lines lines(bytes); lines.next();) {
    const std::string_view line = lines.text();
    if (ascii_length(line) < line.size() && valid_length(line) == line.size()) return "utf-8";
  }
  return guessed_encoding(bytes);
}

/// Reordering accents is quadratic in the length of a run, so longer texts stay as they are.
std::string normalised(std::string_view text, int options) {
  constexpr std::size_t longest_word = 1024;
  if (text.size() > longest_word) return std::string(text);
  utf8proc_uint8_t* mapped = nullptr;
  const auto length = utf8proc_map(unsigned_bytes(text), std::ssize(text), &mapped,
                                   utf8proc_option_t(UTF8PROC_STABLE | UTF8PROC_COMPOSE | options));
  const std::unique_ptr<void, void (*)(void*)> guard(mapped, std::free);
  if (length < 0) return std::string(text);
  return {reinterpret_cast<char*>(mapped), static_cast<std::size_t>(length)};
}

/// Everything that composes is U+0300 or later, and so starts with a byte from 0xCC.
bool may_compose(char c) {
  return static_cast<unsigned char>(c) >= 0xCC;
}

/// Also without the byte-order marks that joining files leaves at the start of a row.
Column normal_cells(const Column& column) {
  const std::string_view text = column.text();
  if (std::ranges::none_of(text.substr(ascii_length(text)), may_compose)) return column;
  ColumnBuilder cells;
  cells.reserve(column.size(), column.text().size());
  std::string cell;
  for (std::size_t row = 0; row < column.size(); ++row) {
    cell = column[row];
    if (cell.starts_with(utf8_mark)) cell.erase(0, utf8_mark.size());
    compose_accents(cell);
    cells.push_back(cell);
  }
  return cells.finish(column.name());
}

/// Binary data that has no signature would be decoded as text.
void refuse_control_characters(std::string_view text) {
  constexpr std::size_t head_bytes = 4096;     // Many lines, so that one odd line decides nothing.
  constexpr std::size_t most_strays = 4;       // A short text may have a few.
  constexpr std::size_t bytes_per_stray = 64;  // Random bytes have one in 32.
  const std::string_view head = text.substr(0, head_bytes);
  const auto strays = std::ranges::count_if(head, [](char c) { return c > 0 && c < '\t'; });
  if (static_cast<std::size_t>(strays) > std::max(most_strays, head.size() / bytes_per_stray))
    refuse_input("the file holds binary data, not text; save the network as CSV or GraphML");
}

void unify_line_ends(std::string& text) {
  std::size_t kept = text.find('\r');
  if (kept == text.npos) return;
  for (std::size_t at = kept; at < text.size(); ++at) {
    const char c = text[at];
    if (c == '\r' && text[at + 1] == '\n') continue;
    text[kept++] = c == '\r' ? '\n' : c;
  }
  text.resize(kept);
}

}  // namespace

std::string decode(std::string& bytes, const std::string& requested) {
  std::string encoding = lower(requested);
  const std::string marked = marked_encoding(bytes);
  if (encoding.empty() || (encoding == "utf-16" && !marked.empty())) encoding = marked;
  if (encoding.empty()) refuse_control_characters(bytes);
  const bool is_utf8 = valid_length(bytes) == bytes.size();
  if (encoding.empty()) encoding = is_utf8 ? "utf-8" : legacy_encoding(bytes);
  if (encoding != "utf-8" && encoding != "utf8") {
    bytes = convert(bytes, encoding);
  } else if (!is_utf8) {
    refuse_encoding(std::string_view(bytes).substr(0, valid_length(bytes)), encoding);
  }
  if (bytes.starts_with(utf8_mark)) bytes.erase(0, utf8_mark.size());
  if (bytes.ends_with('\x1A')) bytes.pop_back();  // DOS marks the end of a file so.
  unify_line_ends(bytes);
  return encoding;
}

void compose_accents(std::string& text) {
  std::string composed;
  std::string_view rest = text;
  std::size_t copied = 0;
  for (std::size_t at = 0; (at += ascii_length(rest.substr(at))) < rest.size();) {
    const std::size_t begin = at == 0 ? 0 : at - 1;  // The letter that an accent belongs to.
    while (at < rest.size() && !is_ascii(rest[at])) ++at;
    const std::string_view run = rest.substr(begin, at - begin);
    if (std::ranges::none_of(run, may_compose)) continue;
    const std::string result = normalised(run, 0);
    if (result == run) continue;
    composed.append(rest.substr(copied, begin - copied)).append(result);
    copied = at;
  }
  if (copied > 0) text = std::move(composed.append(rest.substr(copied)));
}

Table with_normal_names(const Table& table) {
  std::vector<Column> columns;
  for (const Column& column : table.columns()) {
    std::string name = column.name();
    compose_accents(name);
    columns.push_back(normal_cells(column).renamed(std::move(name)));
  }
  const Table normal = table.with_columns(std::move(columns));
  return table.nodes() == nullptr ? normal : normal.with_nodes(with_normal_names(*table.nodes()));
}

std::string fold(std::string_view text) {
  if (ascii_length(text) == text.size()) return lower(text);
  return normalised(text, UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_IGNORE);
}

}  // namespace matlift::read
