// Makes the file system behave like others, or fail, for the code under test.
#pragma once

#include <functional>
#include <string_view>

namespace congest::test {

struct FileSystem {
  bool lacks_unnamed_files = false;
  // Sees each "link", "rename", "ftruncate", "sync file" and "sync folder" before it is done, and
  // returns the errno with which it fails, or 0.
  std::function<int(std::string_view)> before = [](std::string_view) { return 0; };
};

FileSystem& file_system();

}  // namespace congest::test
