#include "io/text/output/temporary_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <utility>

#include "io/text/output/signals.hpp"

namespace congest::io {

std::string create_hidden(const std::filesystem::path& folder,
                          const std::function<int(const char*)>& create) {
  for (unsigned attempt = 0;; ++attempt) {
    std::string name = folder / fmt::format(".congest-apsp-{}-{}", getpid(), attempt);
    const int result = create(name.c_str());
    if (result >= 0) return name;
    if (errno != EEXIST) or_throw(result);
  }
}

TemporaryFile::TemporaryFile(std::filesystem::path folder, mode_t mode)
    : folder_(std::move(folder)) {
#ifdef O_TMPFILE
  file_ = Descriptor(open(folder_.c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, mode));
  if (file_.number() >= 0 && access(path_of_descriptor().c_str(), F_OK) == 0) return;
#endif
  int number = -1;
  take_name([&](const char* name) {
    return number = open(name, O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, mode);
  });
  file_ = Descriptor(number);
}

TemporaryFile::~TemporaryFile() {
  if (name_.empty()) return;
  const SignalsHeld held;
  file_ = Descriptor();  // NFS would keep an open file under yet another name.
  unlink(name_.c_str());
  spare(name_.c_str());
}

void TemporaryFile::rename_to(const std::filesystem::path& target) {
  const SignalsHeld held;
  if (name_.empty()) {
    const std::string path = path_of_descriptor();
    take_name([&](const char* name) {
      return linkat(AT_FDCWD, path.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW);
    });
  }
  or_throw(std::rename(name_.c_str(), target.c_str()));
  spare(name_.c_str());
  name_.clear();
}

std::string TemporaryFile::path_of_descriptor() const {
  return fmt::format("/proc/self/fd/{}", file_.number());
}

void TemporaryFile::take_name(const std::function<int(const char*)>& create) {
  const SignalsHeld held;
  name_ = create_hidden(folder_, create);
  remove_on_signal(name_.c_str());
}

}  // namespace congest::io
