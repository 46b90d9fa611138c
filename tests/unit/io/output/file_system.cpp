#include "unit/io/output/file_system.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#include <cerrno>

congest::test::FileSystem& congest::test::file_system() {
  static FileSystem system;
  return system;
}

namespace {

bool fails(std::string_view call) {
  const int error = congest::test::file_system().before(call);
  if (error != 0) errno = error;
  return error != 0;
}

}  // namespace

// NOLINTBEGIN(misc-use-internal-linkage): the linker calls for them.
extern "C" {
int __real_open(const char* path, int flags, ...);
int __real_link(const char* from, const char* to);
int __real_rename(const char* from, const char* to);
int __real_fsync(int file);
int __real_ftruncate(int file, off_t size);

int __wrap_open(const char* path, int flags, mode_t mode) {
  if ((flags & O_TMPFILE) != O_TMPFILE || !congest::test::file_system().lacks_unnamed_files) {
    return __real_open(path, flags, mode);
  }
  errno = EOPNOTSUPP;
  return -1;
}
int __wrap_link(const char* from, const char* to) {
  return fails("link") ? -1 : __real_link(from, to);
}
int __wrap_rename(const char* from, const char* to) {
  return fails("rename") ? -1 : __real_rename(from, to);
}
int __wrap_fsync(int file) {
  struct stat status{};
  fstat(file, &status);
  return fails(S_ISDIR(status.st_mode) ? "sync folder" : "sync file") ? -1 : __real_fsync(file);
}
int __wrap_ftruncate(int file, off_t size) {
  return fails("ftruncate") ? -1 : __real_ftruncate(file, size);
}
}
// NOLINTEND(misc-use-internal-linkage)
