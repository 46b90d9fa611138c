// Slips at the command line cost no file. The flags come from the program's own list.

#include <map>
#include <string>
#include <vector>

#include "cli/commands.hpp"
#include "system/cli/program.hpp"

namespace congest {
namespace {

class Slips : public Program {
 protected:
  void expect_refusal(const std::string& arguments, const std::string& complaint) {
    const auto before = all_files();
    EXPECT_EQ(run(arguments), 2) << arguments;
    EXPECT_THAT(err, HasSubstr(complaint)) << arguments;
    EXPECT_EQ(all_files(), before) << arguments;
  }

  static std::map<std::string, std::string> all_files() {
    std::map<std::string, std::string> files;
    for (const auto& entry : fs::directory_iterator(".")) {
      const fs::path& file = entry.path();
      files[file.filename()] = fs::is_directory(file) ? "" : text_of(file);
    }
    files.erase("out");
    files.erase("err");
    return files;
  }

  // The long names of the flags whose usage, after that name, ends with `value`.
  static std::vector<std::string> long_flags(const cli::Command& command, const char* value = "") {
    std::vector<std::string> names;
    for (const cli::Flag& flag : command.flags) {
      const std::size_t start = flag.usage.find("--");
      if (start == std::string::npos || !flag.usage.ends_with(value)) continue;
      names.push_back(flag.usage.substr(start, flag.usage.find(' ') - start));
    }
    return names;
  }
};

TEST_F(Slips, NoFlagOfAnyCommandWorksWithOneDash) {
  for (const cli::Command& command : cli::all_commands()) {
    for (const std::string& flag : long_flags(command)) {
      expect_refusal(fmt::format("{} small.txt {}", command.name, flag.substr(1)),
                     "is no flag; write --");
    }
  }
  expect_refusal("solve small.txt -out", "write --output");
  expect_refusal("solve small.txt -output=x", "write --output");
  expect_refusal("solve small.txt -hmtl x.html", "'-hmtl' is no flag");
  expect_refusal("-html x.html solve small.txt", "'-html' is no flag");
}

TEST_F(Slips, NoFlagForAFileTakesAWordThatWasNotMeantForIt) {
  int flags = 0;
  for (const cli::Command& command : cli::all_commands()) {
    for (const char* value : {" FILE", " FILE.csv", " FOLDER"}) {
      for (const std::string& flag : long_flags(command, value)) {
        ++flags;
        const std::string start = command.name + " " + flag;
        expect_refusal(start + "= small.txt small.txt", flag + " has no value");
        for (const char* word : {"--no-check", "--no-chek", "-seed", "-h", "-o", "--"}) {
          expect_refusal(fmt::format("{} {} small.txt", start, word), flag + " needs a value");
        }
      }
    }
  }
  EXPECT_GE(flags, 5);
  expect_refusal("solve small.txt -o=t.csv", "-o takes a space");
  expect_refusal("solve small.txt -o --no-check", "-o needs a value");
  expect_refusal("solve small.txt --weight= --directed", "--weight has no value");
  expect_refusal("study --sizes 4 -o -j4", "-o needs a value");
  expect_refusal("study --sizes 4 -o -", "write ./-");
  expect_refusal("study --sizes 4 --output=~/study", "write ./~");
}

TEST_F(Slips, SpellingsThatMeanWhatTheySayStillWork) {
  for (const auto& [flag, file] : {std::pair{"-ot.csv", "t.csv"},
                                   {"-oout.csv", "out.csv"},
                                   {"--output=u.csv", "u.csv"},
                                   {"-o -x.csv", "-x.csv"},
                                   {"--output=--odd", "--odd"},
                                   {"-o--odder", "--odder"},
                                   {"-o =v.csv", "=v.csv"}}) {
    EXPECT_EQ(run(fmt::format("solve small.txt {}", flag)), 0) << err;
    EXPECT_THAT(text_of(file), testing::StartsWith("source,")) << flag;
  }
  EXPECT_EQ(run("generate ring -n5"), 0) << err;
  EXPECT_EQ(run("solve -help"), 0) << err;
  std::ofstream("dashes.txt") << "-html -1 1\n";
  EXPECT_EQ(run("path -- dashes.txt -html -1"), 0) << err;
}

TEST_F(Slips, AHostileFamilyRefusesWeightsThatItWouldIgnore) {
  EXPECT_EQ(run("generate trap -n 8"), 0) << err;
  EXPECT_EQ(run("generate trap -n 8 --max-weight 3"), 2);
  EXPECT_THAT(err, testing::HasSubstr("trap has weights of its own"));
}

TEST_F(Slips, NoOutputChangesTheGraphOrAnotherOutputUnderAnyName) {
  fs::create_hard_link("small.txt", "hard");
  fs::create_symlink("small.txt", "soft");
  std::ofstream("table.csv") << "earlier";
  fs::create_hard_link("table.csv", "twin.csv");
  const auto flags = long_flags(cli::solve_command(nullptr), " FILE");
  ASSERT_GE(flags.size(), 3);
  for (const std::string& flag : flags) {
    for (const char* rest : {"small.txt - <small.txt", "small.txt /dev/stdin <small.txt",
                             "hard small.txt", "soft small.txt", "small.txt soft",
                             "- small.txt >>small.txt", "/dev/fd/3 small.txt 3>>small.txt"}) {
      expect_refusal(fmt::format("solve {} {}", flag, rest), flag + " would change the graph");
    }
    if (flag == "--output") continue;
    for (const char* rest : {"twin.csv", "/dev/fd/3 3>>table.csv"}) {
      expect_refusal(fmt::format("solve small.txt -o table.csv {} {}", flag, rest), "same file");
    }
  }
  EXPECT_EQ(run("solve small.txt -o /dev/null --report /dev/null"), 0) << err;
}

TEST_F(Slips, AClosedStandardDescriptorLetsNoSummaryIntoATable) {
  ASSERT_EQ(run("solve small.txt -o table.csv"), 0);
  EXPECT_EQ(run("solve small.txt -o - 2>&-"), 0);
  EXPECT_EQ(out, text_of("table.csv"));
  EXPECT_EQ(run("solve small.txt -o second.csv >&-"), 2);
  EXPECT_FALSE(fs::exists("second.csv"));
}

}  // namespace
}  // namespace congest
