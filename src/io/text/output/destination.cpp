#include <fcntl.h>
#include <unistd.h>

#include <climits>
#include <system_error>
#include <utility>

#include "io/text/output/descriptor.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

namespace fs = std::filesystem;

bool lists_descriptors(const fs::path& folder) {
  return folder == "/dev/fd" ||
         (folder.filename() == "fd" && folder.string().starts_with("/proc/"));
}

// Stops at /dev/fd/N, whose link would lose how the file was opened.
fs::path without_links(fs::path path) {
  for (;;) {
    path = fs::canonical(fs::absolute(path).parent_path()) / path.filename();
    if (lists_descriptors(path.parent_path()) || !fs::is_symlink(path)) return path;
    path = path.parent_path() / fs::read_symlink(path);
  }
}

bool is_open_as(int descriptor, const struct stat& file) {
  struct stat open_file{};
  return fstat(descriptor, &open_file) == 0 && same_file(open_file, file);
}

// One that closes on exec was not inherited, so it is another file of this program.
Descriptor inherited(int descriptor) {
  if ((or_throw(fcntl(descriptor, F_GETFL)) & O_ACCMODE) == O_RDONLY ||
      (fcntl(descriptor, F_GETFD) & FD_CLOEXEC) != 0) {
    throw std::system_error(std::make_error_code(std::errc::bad_file_descriptor));
  }
  return Descriptor(or_throw(fcntl(descriptor, F_DUPFD_CLOEXEC, 0)));
}

// As after `3<>file`, where the end of the earlier content might be left over.
bool would_overwrite(const Descriptor& file) {
  const struct stat status = file.status();
  return S_ISREG(status.st_mode) && (fcntl(file.number(), F_GETFL) & O_APPEND) == 0 &&
         lseek(file.number(), 0, SEEK_CUR) < status.st_size;
}

bool is_null_device(const struct stat& file) {
  struct stat null{};
  return S_ISCHR(file.st_mode) && stat("/dev/null", &null) == 0 && null.st_rdev == file.st_rdev;
}

}  // namespace

Destination destination_of(const std::string& path) {
  const auto file = path == "-" ? std::nullopt : status_at(path);  // Refuses a loop of links.
  if (file && is_null_device(*file)) return {.direct = Descriptor(path, O_WRONLY)};
  if (path == "-" || (file && is_open_as(STDOUT_FILENO, *file))) {
    return {.direct = inherited(STDOUT_FILENO), .standard = true};
  }
  if (file && is_open_as(STDERR_FILENO, *file)) return {.direct = inherited(STDERR_FILENO)};

  const fs::path place = without_links(path);
  if (lists_descriptors(place.parent_path())) {
    const auto number = to_count(place.filename().string());
    if (file && number && *number <= INT_MAX && is_open_as(static_cast<int>(*number), *file)) {
      Descriptor direct = inherited(static_cast<int>(*number));
      if (would_overwrite(direct)) return {.file = fs::canonical(path)};
      return {.direct = std::move(direct)};
    }
    return {.direct = Descriptor(path, O_WRONLY | O_APPEND)};  // Another process has it open.
  }
  if (file && !S_ISREG(file->st_mode)) return {.direct = Descriptor(path, O_WRONLY)};
  return {.file = place};
}

}  // namespace congest::io
