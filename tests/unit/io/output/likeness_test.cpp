// A replaced file differs in its content alone.

#include <grp.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <array>
#include <cstdint>
#include <iostream>

#include "unit/io/output/fixture.hpp"

namespace congest::test {
namespace {

constexpr uid_t stranger = 54321;
constexpr const char* access_acl = "system.posix_acl_access";

struct stat status_of(const fs::path& file) {
  struct stat status{};
  stat(file.c_str(), &status);
  return status;
}

std::string attribute_of(const fs::path& file, const char* name) {
  std::string value(256, '\0');
  const ssize_t size = getxattr(file.c_str(), name, value.data(), value.size());
  return size < 0 ? "none" : value.substr(0, size);
}

// user::rw- user:stranger:rw- group::--- mask::rw- other::---, as Linux stores it.
bool let_in_the_stranger_but_not_the_group(const fs::path& file, const char* acl) {
  const std::array<std::uint32_t, 11> words = {2,   0x60001, ~0U, 0x60002, stranger, 0x4,
                                               ~0U, 0x60010, ~0U, 0x20,    ~0U};
  return setxattr(file.c_str(), acl, words.data(), sizeof words, 0) == 0;
}

bool become_the_stranger() {
  return setgroups(0, nullptr) == 0 && setgid(stranger) == 0 && setuid(stranger) == 0;
}

TEST_F(Output, KeepsHardLinks) {
  fs::create_hard_link(path, other);
  for (const std::string& text : {more_than_a_buffer, std::string("x"), std::string()}) {
    write_file(path, text);
    EXPECT_TRUE(text_of(other) == text);
  }
  EXPECT_EQ(fs::hard_link_count(path), 2);
  EXPECT_EQ(files(), 2);
}

TEST_F(Output, KeepsTheAclAndOtherAttributesAndStillReplacesInOneStep) {
  if (!let_in_the_stranger_but_not_the_group(path, access_acl) ||
      setxattr(path.c_str(), "user.origin", "lab", 3, 0) != 0) {
    GTEST_SKIP() << "this file system has no ACLs or no user attributes";
  }
  const std::string acl = attribute_of(path, access_acl);
  std::ifstream reader(path);
  write_new(path);
  EXPECT_EQ(attribute_of(path, access_acl), acl);
  EXPECT_EQ(attribute_of(path, "user.origin"), "lab");
  EXPECT_EQ(content(), "new");
  EXPECT_EQ(reader.get(), 'o');
}

TEST_F(Output, GivesTheFoldersAclToANewFileOnly) {
  if (!let_in_the_stranger_but_not_the_group(folder.path(), "system.posix_acl_default")) {
    GTEST_SKIP() << "this file system has no ACLs";
  }
  write_both();
  EXPECT_EQ(attribute_of(path, access_acl), "none");
  EXPECT_NE(attribute_of(other, access_acl), "none");
}

TEST_F(Output, ShowsItsUnfinishedContentToNobodyElse) {
  file_system().lacks_unnamed_files = true;
  OutputFile output(path);
  output.stream() << more_than_a_buffer;
  ASSERT_EQ(files(), 2);
  for (const auto& entry : fs::directory_iterator(folder.path())) {
    const fs::path& file = entry.path();
    EXPECT_TRUE(file == path || (status_of(file).st_mode & 077U) == 0);
  }
}

TEST_F(Output, KeepsTheOwnerAndTheGroup) {
  if (chown(path.c_str(), stranger, stranger + 1) != 0) GTEST_SKIP() << "this needs root";
  write_new(path);
  EXPECT_EQ(content(), "new");
  EXPECT_EQ(status_of(path).st_uid, stranger);
  EXPECT_EQ(status_of(path).st_gid, stranger + 1);
}

TEST_F(Output, NamesTheFolderIfOnlyThatCannotBeWritten) {
  chmod(path.c_str(), 0666);
  chmod(folder.path().c_str(), 0555);
  const auto try_to_write = [&] {
    if (getuid() == 0 && !become_the_stranger()) _exit(1);
    try {
      write_new(path);
    } catch (const OutputError& error) {
      std::cerr << error.what();
    }
    _exit(0);
  };
  EXPECT_EXIT(try_to_write(), testing::ExitedWithCode(0), "the file is writable, but.* the folder");
  chmod(folder.path().c_str(), 0700);
  expect_untouched();
}

TEST_F(Output, WritesAnotherUsersFileInAStickyFolderIfThatUserAllowsIt) {
  std::ofstream(other) << "old";
  if (chown(other.c_str(), stranger + 1, 0) != 0) GTEST_SKIP() << "this needs root";
  ASSERT_EQ(chown(path.c_str(), stranger, stranger), 0);
  fs::permissions(folder.path(), fs::perms::all | fs::perms::sticky_bit);
  const auto as_stranger = [&] {
    if (!become_the_stranger()) return 1;
    try {
      write_both();
      return 0;
    } catch (const OutputError&) {
      return 2;
    }
  };
  chmod(other.c_str(), 0644);
  EXPECT_EXIT(_exit(as_stranger()), testing::ExitedWithCode(2), "");
  EXPECT_EQ(content() + text_of(other), "oldold");
  chmod(other.c_str(), 0666);
  EXPECT_EXIT(_exit(as_stranger()), testing::ExitedWithCode(0), "");
  EXPECT_EQ(content() + text_of(other), "newnew");
  EXPECT_EQ(status_of(other).st_uid, stranger + 1);
  EXPECT_EQ(files(), 2);
}

}  // namespace
}  // namespace congest::test
