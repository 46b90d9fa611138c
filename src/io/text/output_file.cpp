#include "io/text/output_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <filesystem>
#include <system_error>
#include <utility>

namespace congest {
namespace {

namespace fs = std::filesystem;

// The names of the temporary files, where a signal handler can read them.
std::array<std::atomic<const char*>, 16> unfinished;

void swap_unfinished(const char* from, const char* to) {
  for (auto& slot : unfinished) {
    const char* expected = from;
    if (slot.compare_exchange_strong(expected, to)) return;
  }
}

extern "C" void discard_and_end(int signal) {
  for (const auto& slot : unfinished) {
    if (const char* name = slot.load()) unlink(name);
  }
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

// Follows symbolic links, also a last one that leads to no file yet.
fs::path resolved(fs::path path) {
  constexpr int most_links = 40;
  std::error_code error;
  for (int links = 0; links < most_links && fs::is_symlink(path, error); ++links) {
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  const fs::path folder = fs::canonical(fs::absolute(path, error).parent_path(), error);
  return error ? path : folder / path.filename();
}

bool is_open_as(int descriptor, const struct stat& file) {
  struct stat open_file{};
  return fstat(descriptor, &open_file) == 0 && open_file.st_dev == file.st_dev &&
         open_file.st_ino == file.st_ino;
}

}  // namespace

/// The buffer, descriptor and temporary file behind an OutputFile.
/// @cond
class OutputFile::Sink : public std::streambuf {
 public:
  explicit Sink(const std::string& path) : name_(path == "-" ? "standard output" : path) {
    setp(buffer_.data(), buffer_.data() + buffer_.size());
    stream.exceptions(std::ios::badbit);
    if (path.empty()) throw OutputError("''", "an output file needs a name");
    struct stat file{};
    const bool exists = path != "-" && stat(path.c_str(), &file) == 0;
    if (path != "-" && !exists && errno != ENOENT) fail();
    standard = path == "-" || (exists && !is_null_device(file) && is_open_as(STDOUT_FILENO, file));
    if (standard || (exists && is_open_as(STDERR_FILENO, file))) {
      descriptor_ = fcntl(standard ? STDOUT_FILENO : STDERR_FILENO, F_DUPFD_CLOEXEC, 0);
      if (descriptor_ < 0) fail();
    } else if (exists && !S_ISREG(file.st_mode)) {
      descriptor_ = open(path.c_str(), O_WRONLY | O_CLOEXEC | O_NOCTTY);
      if (descriptor_ < 0) fail();
    } else {
      if (exists && access(path.c_str(), W_OK) != 0) fail();
      target = resolved(path);
      // Only a trial, so that a run that is killed hours later leaves nothing behind.
      open_temporary();
      discard();
    }
  }
  Sink(const Sink&) = delete;
  Sink& operator=(const Sink&) = delete;
  ~Sink() override { discard(); }

  void finish() {
    if (finished_) return;
    drain();
    if (struct stat earlier{}; !target.empty() && stat(target.c_str(), &earlier) == 0) {
      fchmod(descriptor_, earlier.st_mode & 0777U);  // Some file systems have no permissions.
    }
    if (!target.empty() && fsync(descriptor_) != 0 && errno != EINVAL) fail();
    if (close(std::exchange(descriptor_, -1)) != 0) fail();
    finished_ = true;
  }

  void commit() {
    finish();
    if (temporary_.empty()) return;
    if (rename(temporary_.c_str(), target.c_str()) != 0) fail();
    forget_temporary();
  }

  std::ostream stream{this};
  fs::path target;  // Empty if the output is written directly.
  bool standard = false;

 protected:
  int_type overflow(int_type c) override {
    drain();
    return c == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(c));
  }
  int sync() override {
    drain();
    return 0;
  }

 private:
  static bool is_null_device(const struct stat& file) {
    struct stat null{};
    return S_ISCHR(file.st_mode) && stat("/dev/null", &null) == 0 && null.st_rdev == file.st_rdev;
  }

  // A failure lasts, so that a caller who ignores it cannot commit a file with a hole.
  [[noreturn]] void fail() {
    if (error_ == 0) error_ = errno;
    throw OutputError(name_, "cannot write: " + std::generic_category().message(error_));
  }

  void open_temporary() {
    for (unsigned attempt = 0; descriptor_ < 0; ++attempt) {
      std::string name = target.parent_path() / (".congest-apsp-" + std::to_string(getpid()) + "-" +
                                                 std::to_string(attempt));
      struct stat earlier{};
      const mode_t mode = stat(target.c_str(), &earlier) == 0 ? earlier.st_mode & 0777U : 0666U;
      descriptor_ = open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
      if (descriptor_ >= 0) temporary_ = std::move(name);
      if (descriptor_ < 0 && errno != EEXIST) fail();
    }
    swap_unfinished(nullptr, temporary_.c_str());
  }

  void drain() {
    if (finished_) throw OutputError(name_, "written to after it was finished");
    if (error_ != 0) fail();
    if (descriptor_ < 0) open_temporary();
    for (const char* next = pbase(); next < pptr();) {
      const ssize_t written = write(descriptor_, next, pptr() - next);
      if (written < 0 && errno != EINTR) fail();
      if (written > 0) next += written;
    }
    setp(buffer_.data(), buffer_.data() + buffer_.size());
  }

  void forget_temporary() {
    swap_unfinished(temporary_.c_str(), nullptr);
    temporary_.clear();
  }

  void discard() {
    if (descriptor_ >= 0) close(std::exchange(descriptor_, -1));
    if (temporary_.empty()) return;
    unlink(temporary_.c_str());
    forget_temporary();
  }

  std::string name_;
  std::string temporary_;
  int descriptor_ = -1;
  int error_ = 0;
  bool finished_ = false;
  std::array<char, 1U << 16U> buffer_{};
};

OutputFile::OutputFile(OutputFile&&) noexcept = default;
OutputFile& OutputFile::operator=(OutputFile&&) noexcept = default;
OutputFile::~OutputFile() = default;
/// @endcond

OutputFile::OutputFile(const std::string& path) : sink_(std::make_unique<Sink>(path)) {}

std::ostream& OutputFile::stream() { return sink_->stream; }
bool OutputFile::is_standard_output() const { return sink_->standard; }
void OutputFile::finish() { sink_->finish(); }
void OutputFile::commit() { sink_->commit(); }

bool OutputFile::replaces(const std::string& path) const {
  return !sink_->target.empty() && path != "-" && resolved(path) == sink_->target;
}

void write_file(const std::string& path, std::string_view content) {
  OutputFile output(path);
  output.stream() << content;
  output.commit();
}

void discard_output_on_signals() {
  for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM}) {
    // A signal that the caller has turned off, as nohup does, stays off.
    if (std::signal(signal, discard_and_end) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  std::signal(SIGXFSZ, SIG_IGN);
}

}  // namespace congest
