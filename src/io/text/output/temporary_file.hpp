/// @file
/// A file that is gone unless it is given a lasting name.
#pragma once

#include <filesystem>
#include <functional>
#include <string>

#include "descriptor.hpp"

namespace congest::io {

/// Offers hidden names in `folder` to `create`, a system call, until one is free, and returns that.
std::string create_hidden(const std::filesystem::path& folder,
                          const std::function<int(const char*)>& create);

/// Where the file system allows, it has no name, so that not even SIGKILL leaves it behind.
/// Elsewhere, as on NFS, it has a hidden one, which every other signal removes.
class TemporaryFile {
 public:
  /// Makes it in `folder`, open for reading and writing.
  TemporaryFile(std::filesystem::path folder, mode_t mode);
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  /// Removes it, unless it was renamed.
  ~TemporaryFile();

  /// The open file.
  [[nodiscard]] const Descriptor& file() const { return file_; }
  /// Puts it in the place of `target`, in one step.
  void rename_to(const std::filesystem::path& target);

 private:
  [[nodiscard]] std::string path_of_descriptor() const;
  void take_name(const std::function<int(const char*)>& create);

  std::filesystem::path folder_;
  Descriptor file_;
  std::string name_;
};

}  // namespace congest::io
