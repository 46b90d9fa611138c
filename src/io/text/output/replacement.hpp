/// @file
/// New content for a regular file, which can be put in place and taken back.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

#include "temporary_file.hpp"

namespace congest::io {

/// The content goes to a temporary file, which is renamed if it can be made like the earlier file
/// in all else. If not, it is copied into the earlier file, of which a backup is kept meanwhile.
class Replacement {
 public:
  /// Fails now if it can tell that put_in_place() would. @pre `target` is no symbolic link.
  explicit Replacement(std::filesystem::path target);

  /// Where to write.
  const Descriptor& content();

  /// Changes the target, on the disk. Call keep() or undo() next, also after a failure, and hold
  /// signals throughout. Unless `others_follow`, a success cannot always be undone.
  void put_in_place(bool others_follow);
  /// Drops the backup.
  void keep();
  /// Brings back what was there. If it cannot, it returns a sentence that says where that is.
  std::string undo();

 private:
  enum class Change : std::uint8_t { none, created, renamed, overwritten };

  bool replace_by_rename(bool needs_backup);
  bool link_backup();
  void overwrite();
  void sync_folder() const;

  std::filesystem::path target_;
  std::optional<TemporaryFile> fresh_;
  std::string backup_;
  Change change_ = Change::none;
};

}  // namespace congest::io
