// A folder with one earlier file in it.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>

#include "io/text/output_file.hpp"
#include "support/folders.hpp"
#include "unit/io/output/file_system.hpp"

namespace congest::test {

namespace fs = std::filesystem;

class Output : public testing::Test {
 protected:
  Output() { std::ofstream(path) << "old"; }
  ~Output() override { file_system() = {}; }

  [[nodiscard]] std::string content() const { return text_of(path); }
  [[nodiscard]] auto files() const {
    return std::distance(fs::directory_iterator(folder.path()), {});
  }
  void expect_untouched() const {
    EXPECT_EQ(content(), "old");
    EXPECT_EQ(files(), 1);
  }
  static void write_new(const fs::path& to) { write_file(to, "new"); }
  void write_both() const { write_files({{path, "new"}, {other, "new"}}); }

  ScratchFolder folder;
  fs::path path = folder.path() / "table.csv";
  fs::path other = folder.path() / "other";
  std::string more_than_a_buffer = std::string(200'000, 'x');
};

}  // namespace congest::test
