// Every line of the paper's listings can be looked up in the code.

#include <gtest/gtest.h>

#include <array>
#include <filesystem>
#include <regex>
#include <set>
#include <string>
#include <utility>

#include "support/folders.hpp"

namespace congest {
namespace {

// The number of lines of Algorithms 1 to 14.
constexpr std::array listing_lengths = {7, 16, 9, 9, 3, 2, 5, 5, 9, 4, 10, 10, 6, 9};

TEST(Listings, TheTagsNameEveryLineOfThePaperAndNoOther) {
  std::set<std::pair<int, int>> due;
  for (int listing = 1; const int length : listing_lengths) {
    for (int line = 1; line <= length; ++line) due.emplace(listing, line);
    ++listing;
  }
  ASSERT_EQ(due.size(), 104);

  const std::regex tag(R"(@line\{(\d+), (\d+)(-(\d+))?\}(: \S| @line))");
  std::set<std::pair<int, int>> tagged;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(test::source_folder() / "src")) {
    if (!entry.is_regular_file()) continue;
    const std::string text = test::text_of(entry.path());
    for (auto at = text.find("@line"); at != std::string::npos; at = text.find("@line", at + 1)) {
      const std::string rest = text.substr(at, 30);
      std::smatch parts;
      ASSERT_TRUE(std::regex_search(rest, parts, tag, std::regex_constants::match_continuous))
          << entry.path() << " has a malformed tag, or one without words: " << rest;
      const int last = std::stoi(parts[parts[4].matched ? 4 : 2]);
      for (int line = std::stoi(parts[2]); line <= last; ++line) {
        tagged.emplace(std::stoi(parts[1]), line);
      }
    }
  }
  EXPECT_EQ(tagged, due);
}

}  // namespace
}  // namespace congest
