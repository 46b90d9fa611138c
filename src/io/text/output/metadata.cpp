#include <unistd.h>
#ifdef __linux__
#include <linux/limits.h>
#include <sys/xattr.h>
#endif

#include <algorithm>
#include <cerrno>
#include <map>
#include <optional>
#include <sstream>
#include <string>

#include "io/text/output/descriptor.hpp"

namespace congest::io {
namespace {

#ifdef __linux__
using ExtendedAttributes = std::map<std::string, std::string>;

std::optional<ExtendedAttributes> extended_attributes(int file) {
  std::string buffer(std::max(XATTR_LIST_MAX, XATTR_SIZE_MAX), '\0');
  const ssize_t length = flistxattr(file, buffer.data(), buffer.size());
  if (length < 0) return errno == ENOTSUP ? std::optional(ExtendedAttributes{}) : std::nullopt;
  ExtendedAttributes all;
  std::istringstream names(buffer.substr(0, length));
  for (std::string name; std::getline(names, name, '\0');) {
    // These vouch for the earlier content.
    if (name == "security.capability" || name == "security.ima" || name == "security.evm") continue;
    const ssize_t size = fgetxattr(file, name.c_str(), buffer.data(), buffer.size());
    if (size < 0) return std::nullopt;
    all[name] = buffer.substr(0, size);
  }
  return all;
}

bool copy_extended_attributes(int to, int from) {
  const auto wanted = extended_attributes(from);
  const auto present = extended_attributes(to);
  if (!wanted || !present) return false;
  for (const auto& [name, value] : *present) {
    // Such as an ACL that the folder has handed down.
    if (!wanted->contains(name) && fremovexattr(to, name.c_str()) != 0) return false;
  }
  return std::ranges::all_of(*wanted, [&](const auto& attribute) {
    const auto& [name, value] = attribute;
    return (present->contains(name) && present->at(name) == value) ||
           fsetxattr(to, name.c_str(), value.data(), value.size(), 0) == 0;
  });
}
#else
bool copy_extended_attributes(int /*to*/, int /*from*/) { return false; }
#endif

}  // namespace

bool copy_metadata(const Descriptor& fresh, const Descriptor& earlier) {
  const struct stat wanted = earlier.status();
  const struct stat present = fresh.status();
  const int file = fresh.number();
  const mode_t mode = wanted.st_mode & 0777U;
  // Nothing is set that is right already, as some file systems have no owners or permissions.
  return wanted.st_nlink <= 1 &&
         ((present.st_uid == wanted.st_uid && present.st_gid == wanted.st_gid) ||
          fchown(file, wanted.st_uid, wanted.st_gid) == 0) &&
         copy_extended_attributes(file, earlier.number()) &&
         ((fresh.status().st_mode & 0777U) == mode || fchmod(file, mode) == 0);
}

}  // namespace congest::io
