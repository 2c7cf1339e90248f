#include "read/encoding.hpp"

#include <string>
#include <string_view>
#include <vector>

#include <gtest/gtest.h>

#include "reading.hpp"

namespace matlift::test {
namespace {

using namespace std::string_view_literals;

std::string decoded(std::string bytes, const std::string& encoding = "") {
  read::decode(bytes, encoding);
  return bytes;
}

TEST(Encodings, AllGiveUtf8) {
  constexpr std::string_view expected = "Köln-€ 1; €-b 1";
  expect_elements({
      {"\xEF\xBB\xBFu,v\r\nKöln,€\r\n€,b\r\n", expected},
      {"u,v\rK\xF6ln,\x80\r\x80,b\r", expected},
      {"u,v\nKo\u0308ln,€\u00A0\n€\0,b\n"sv, expected},
      {"\xFF\xFE\x41\x01\t\0b\0\r\0\n\0"sv, "Ł-b 1"},
      {"\xFE\xFF\xD8\x3D\xDE\x00\0\t\0b"sv, "😀-b 1"},
      {"a\0,\0b\0\n\0"sv, "a-b 1"},
  });
  expect_refusals({
      {"\xEF\xBB\xBFu,v\na,\xF6\n", ", line 2", "--encoding"},
      {"\xFF\xFE\x61\0,\0b"sv, ", line 1", "utf-16le"},
      {"\1\2\3\4\5\6\7", ": ", "binary"},
  });
}

TEST(Encodings, OfShortWesternFilesAreNotMisread) {
  EXPECT_EQ(decoded("Troms\xF8,Bonn,4"), "Tromsø,Bonn,4");
  EXPECT_EQ(decoded("Besan\xE7on,Bonn,4"), "Besançon,Bonn,4");
  EXPECT_EQ(decoded("\xD8ster,Bonn,4"), "Øster,Bonn,4");
}

TEST(Encodings, OfOtherScriptsAreGuessed) {
  EXPECT_EQ(decoded("u,v\n\xCC\xEE\xF1\xEA\xE2\xE0,\xCA\xE0\xE7\xE0\xED\xFC\n"),
            "u,v\nМосква,Казань\n");
}

TEST(Encodings, ThatAreGuessedAreNoted) {
  EXPECT_EQ(input_of("u,v\nK\xF6ln,Bonn\n").notes,
            std::vector<std::string>{"text read as windows-1252"});
}

TEST(Encodings, ThatAreMixedAreRefused) {
  expect_refusals({{"u,v\nKöln,a\nK\xF6ln,b\n", ", line 3", "not valid utf-8"}});
}

TEST(Encodings, KeepALastLetterThatCouldTakeAnAccent) {
  EXPECT_EQ(decoded("Hue,Vinh", "windows-1258"), "Hue,Vinh");
}

}  // namespace
}  // namespace matlift::test
