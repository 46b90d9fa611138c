// Runs `study` in a scratch folder, and reads its tables.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include "cli/command_line.hpp"
#include "cli/commands.hpp"
#include "support/folders.hpp"

namespace congest::cli {

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

class Study : public testing::Test {
 protected:
  // Runs a small study, with `extra` flags, and returns its exit status.
  int run(const std::vector<std::string>& extra, const std::string& folder = "out") {
    const std::vector<std::string> usual = {
        "--algorithms",   "bellman-ford,tuned:16,distance-vector:8",
        "--families",     "ring,trap",
        "--sizes",        "32,8,16",
        "--search-nodes", "10",
        "--search-steps", "50",
        "--output",       scratch.path() / folder};
    std::vector<std::string> flags;
    for (std::size_t i = 0; i < usual.size(); i += 2) {
      if (std::ranges::count(extra, usual[i]) > 0) continue;
      flags.insert(flags.end(), {usual[i], usual[i + 1]});
    }
    flags.insert(flags.end(), extra.begin(), extra.end());
    return run_exactly(flags);
  }

  int run_exactly(const std::vector<std::string>& flags) {
    std::vector<const char*> words = {"congest-apsp", "study"};
    for (const std::string& word : flags) words.push_back(word.c_str());
    testing::internal::CaptureStdout();
    testing::internal::CaptureStderr();
    const int status =
        run_command_line({study_command()}, static_cast<int>(words.size()), words.data());
    out = testing::internal::GetCapturedStdout();
    err = testing::internal::GetCapturedStderr();
    return status;
  }

  [[nodiscard]] std::string read(const std::string& file) const {
    return test::text_of(scratch.path() / file);
  }

  using Row = std::map<std::string, std::string>;

  // The rows of a table in `out` that have all the cells of `wanted`. No cell may be quoted.
  [[nodiscard]] std::vector<Row> rows(const std::string& table, const Row& wanted = {}) const {
    std::istringstream lines(read("out/" + table));
    std::string header;
    std::getline(lines, header);
    std::vector<Row> found;
    for (std::string line; std::getline(lines, line);) {
      EXPECT_EQ(std::ranges::count(line, ','), std::ranges::count(header, ',')) << line;
      std::istringstream columns(header);
      std::istringstream cells(line);
      Row row;
      for (std::string column; std::getline(columns, column, ',');) {
        std::getline(cells, row[column], ',');
      }
      if (std::ranges::includes(row, wanted)) found.push_back(row);
    }
    return found;
  }

  // The only such row.
  [[nodiscard]] Row row(const std::string& table, const Row& wanted) const {
    const auto found = rows(table, wanted);
    EXPECT_EQ(found.size(), 1U) << table << ": " << testing::PrintToString(wanted);
    return found.empty() ? Row() : found.front();
  }

  test::ScratchFolder scratch;
  std::string out;
  std::string err;
};

}  // namespace congest::cli
