#include <fstream>
#include <sstream>

#include <gmock/gmock.h>

#include <matlift/write/write.hpp>

#include "write/voice.hpp"

namespace matlift::test {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;
using testing::ThrowsMessage;

Problem path() {
  return Problem::from_columns({{"source", {"a", "b"}}, {"target", {"b", "c"}}}, {.limit = 1})
      .with_nodes({{"id", {"a", "b", "c"}}, {"x", {0, 1, 2}}, {"y", {5, 7, 5}}});
}

std::string contents(const fs::path& file) {
  std::ostringstream text;
  text << std::ifstream(file).rdbuf();
  return text.str();
}

class Save : public testing::Test {
 protected:
  void SetUp() override { ASSERT_NE(::mkdtemp(folder_.data()), nullptr); }
  void TearDown() override { fs::remove_all(folder_); }
  fs::path folder() const { return folder_; }

 private:
  std::string folder_ = fs::temp_directory_path() / "matlift-XXXXXX";
};

TEST_F(Save, GivesWhatAStreamGetsInTheFormatOfTheExtension) {
  const Answer answer = solve(path(), Goal::most());
  const std::map<std::string, Format> files{
      {"a.txt", Format::text},       {"a.JSON", Format::json}, {"a.csv", Format::csv},
      {"a.html", Format::html},      {"a.svg", Format::svg},   {"a.graphml", Format::graphml},
      {"a.geojson", Format::geojson}};
  for (const auto& [name, format] : files) {
    std::ostringstream stream;
    write(stream, answer, format);
    save(folder() / name, answer);
    EXPECT_EQ(contents(folder() / name), stream.str());
  }
  EXPECT_THAT(contents(folder() / "a.txt"), HasSubstr("rises from 2 to 4"));
  EXPECT_EQ(std::distance(fs::directory_iterator(folder()), {}), files.size());
}

TEST_F(Save, LeavesAnEarlierFileAloneIfItFails) {
  const fs::path file = folder() / "a.svg";
  std::ofstream(file) << "earlier";
  EXPECT_THAT([&] { save(file, info(path())); },
              ThrowsMessage<InputError>(HasSubstr("choose .txt or .json")));
  EXPECT_THROW(save(folder() / "a.pdf", info(path())), InputError);
  EXPECT_EQ(contents(file), "earlier");
  EXPECT_EQ(std::distance(fs::directory_iterator(folder()), {}), 1);
}

TEST(Voice, RoundsForAPageAndKeepsBoundsAndDifferences) {
  const std::map<std::string, std::string> texts{{"0", "0"},
                                                 {"1/3", "0.3333"},
                                                 {"-12345.678", "-12,346"},
                                                 {"1e-12", "0.000000000001"},
                                                 {"999999.6", "1,000,000"},
                                                 {"190940961.999999", "190.9 million"},
                                                 {"999999999", "1 billion"},
                                                 {"2.5e12", "2.5 trillion"},
                                                 {"1234567e12", "1.235e18"}};
  for (const auto& [exact, text] : texts)
    EXPECT_EQ(page_voice.number(*Rational::parse(exact)), text);
  EXPECT_EQ(page_voice.at_most(1'000'001), "1.001 million");
  EXPECT_EQ(page_voice.at_least(1'999'999), "1.999 million");
  EXPECT_EQ(page_voice.from_to(281'341'705, 282'341'705), "from 281.3 million to 282.3 million");
  EXPECT_EQ(page_voice.from_to(281'341'705, 281'341'712), "from 281,341,705 to 281,341,712");
  EXPECT_EQ(text_voice.number(190'940'961), "190,940,961");
}

TEST(Write, NoticesAStreamThatFails) {
  std::ofstream closed;
  EXPECT_THROW(write(closed, info(path())), InputError);
}

}  // namespace
}  // namespace matlift::test
