#include "io/text/output/replacement.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cstdio>
#include <system_error>
#include <utility>

#include "io/text/output/descriptor.hpp"

namespace congest::io {
namespace {

// A file that is mounted by itself, as in a container, or a file system without hard links.
bool is_unsupported(const std::system_error& error) {
  const std::error_code code = error.code();
  return code == std::errc::device_or_resource_busy || code == std::errc::cross_device_link ||
         code == std::errc::operation_not_permitted || code == std::errc::operation_not_supported;
}

}  // namespace

Replacement::Replacement(std::filesystem::path target) : target_(std::move(target)) {
  const Descriptor& trial = content();
  if (status_at(target_) && !copy_metadata(trial, Descriptor(target_, O_WRONLY))) {
    or_throw(access(target_.c_str(), R_OK));  // For the backup.
  }
  fresh_.reset();
}

const Descriptor& Replacement::content() {
  // Whoever is shut out of the earlier file must not read this one meanwhile.
  if (!fresh_) fresh_.emplace(target_.parent_path(), status_at(target_) ? 0600 : 0666);
  return fresh_->file();
}

void Replacement::put_in_place(bool others_follow) {
  content();
  if (!status_at(target_)) {
    fresh_->rename_to(target_);
    change_ = Change::created;
  } else if (!replace_by_rename(others_follow)) {
    overwrite();
  }
  try {
    sync_folder();
  } catch (const std::system_error&) {
    // A failure promises the earlier file, so a rename that cannot be taken back has succeeded.
    if (change_ != Change::none) throw;
  }
}

bool Replacement::replace_by_rename(bool needs_backup) {
  if (!copy_metadata(content(), Descriptor(target_, O_WRONLY | O_NONBLOCK))) return false;
  content().sync();
  if (!link_backup() && needs_backup) return false;
  try {
    fresh_->rename_to(target_);
  } catch (const std::system_error& error) {
    keep();
    if (is_unsupported(error)) return false;
    throw;
  }
  if (!backup_.empty()) change_ = Change::renamed;
  return true;
}

bool Replacement::link_backup() {
  try {
    backup_ = create_hidden(target_.parent_path(),
                            [&](const char* name) { return link(target_.c_str(), name); });
    return true;
  } catch (const std::system_error& error) {
    if (is_unsupported(error)) return false;
    throw;
  }
}

void Replacement::overwrite() {
  const Descriptor earlier(target_, O_RDWR);
  int number = -1;
  backup_ = create_hidden(target_.parent_path(), [&](const char* name) {
    return number = open(name, O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0600);
  });
  Descriptor(number).fill_from(earlier);
  sync_folder();
  change_ = Change::overwritten;
  earlier.fill_from(content());
}

void Replacement::sync_folder() const {
  // A folder that may be written but not read cannot be opened.
  const Descriptor folder(open(target_.parent_path().c_str(), O_RDONLY | O_CLOEXEC, 0));
  if (folder.number() >= 0) folder.sync();
}

void Replacement::keep() {
  if (!backup_.empty()) unlink(backup_.c_str());
  backup_.clear();
  change_ = Change::none;
}

std::string Replacement::undo() {
  try {
    if (change_ == Change::created) or_throw(unlink(target_.c_str()));
    if (change_ == Change::renamed) or_throw(std::rename(backup_.c_str(), target_.c_str()));
    if (change_ == Change::overwritten) {
      Descriptor(target_, O_WRONLY).fill_from(Descriptor(backup_, O_RDONLY));
    }
  } catch (const std::system_error&) {
    return backup_.empty() ? target_.string() + " was written"
                           : "what " + target_.string() + " held is now in " + backup_;
  }
  keep();
  return "";
}

}  // namespace congest::io
