#include "io/text/output_file.hpp"

#include <unistd.h>

#include <array>
#include <csignal>
#include <exception>
#include <optional>
#include <system_error>
#include <utility>

#include "io/text/output/descriptor.hpp"
#include "io/text/output/replacement.hpp"
#include "io/text/output/signals.hpp"

namespace congest {

/// The buffer behind an OutputFile, and where it drains to.
/// @cond
class OutputFile::Sink : public std::streambuf {
 public:
  explicit Sink(const std::string& path) : name(path == "-" ? "standard output" : path) {
    setp(buffer_.data(), buffer_.data() + buffer_.size());
    stream.exceptions(std::ios::badbit);
    if (path.empty()) throw OutputError("''", "an output file needs a name");
    attempt([&] {
      destination = io::destination_of(path);
      if (!destination.file.empty()) replacement.emplace(destination.file);
    });
  }

  // A failure lasts, so that a caller who ignores it cannot commit a file with a hole.
  template <class Step>
  void attempt(const Step& step) {
    try {
      if (!error_) step();
    } catch (const std::system_error& failure) {
      error_ = failure.code();
    }
    if (error_) throw OutputError(name, cause());
  }
  [[nodiscard]] std::string cause() const {
    std::string text = "cannot write: " + error_.message();
    const std::filesystem::path& file = destination.file;
    if (!file.empty() && access(file.c_str(), W_OK) == 0 &&
        access(file.parent_path().c_str(), W_OK) != 0) {
      text += "; the file is writable, but the new one is first made beside it, and the folder " +
              file.parent_path().string() + " is not";
    }
    return text;
  }

  void finish() {
    drain();
    attempt([&] { replacement ? replacement->content().sync() : destination.direct.close(); });
    finished_ = true;
  }

  // The regular file that this would change, if it exists.
  [[nodiscard]] std::optional<struct stat> regular_file() const {
    struct stat file{};
    const int result = replacement ? stat(destination.file.c_str(), &file)
                                   : fstat(destination.direct.number(), &file);
    return result == 0 && S_ISREG(file.st_mode) ? std::optional(file) : std::nullopt;
  }

  std::string name;
  std::ostream stream{this};
  io::Destination destination;
  std::optional<io::Replacement> replacement;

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
  void drain() {
    if (finished_) throw OutputError(name, "written to after it was finished");
    attempt([&] {
      (replacement ? replacement->content() : destination.direct).write({pbase(), pptr()});
    });
    setp(buffer_.data(), buffer_.data() + buffer_.size());
  }

  std::error_code error_;
  bool finished_ = false;
  std::array<char, 1U << 16U> buffer_{};
};

OutputFile::OutputFile(OutputFile&&) noexcept = default;
OutputFile& OutputFile::operator=(OutputFile&&) noexcept = default;
OutputFile::~OutputFile() = default;
/// @endcond

OutputFile::OutputFile(const std::string& path) : sink_(std::make_unique<Sink>(path)) {}

std::ostream& OutputFile::stream() { return sink_->stream; }
bool OutputFile::is_standard_output() const { return sink_->destination.standard; }
void OutputFile::commit() { commit_together({this, 1}); }

bool OutputFile::changes(const std::string& input) const {
  struct stat read{};
  const auto written = sink_->regular_file();
  return written && (input == "-" ? fstat(STDIN_FILENO, &read) : stat(input.c_str(), &read)) == 0 &&
         io::same_file(read, *written);
}

bool OutputFile::collides_with(const OutputFile& other) const {
  if (!sink_->replacement && !other.sink_->replacement) {
    return is_standard_output() && other.is_standard_output();
  }
  const auto mine = sink_->regular_file();
  const auto theirs = other.sink_->regular_file();
  return mine && theirs ? io::same_file(*mine, *theirs)
                        : sink_->destination.file == other.sink_->destination.file;
}

void OutputFile::commit_together(std::span<OutputFile> files) {
  std::vector<Sink*> sinks;
  for (const OutputFile& file : files) {
    file.sink_->finish();
    if (file.sink_->replacement) sinks.push_back(file.sink_.get());
  }
  const io::SignalsHeld held;
  for (Sink* sink : sinks) {
    try {
      sink->attempt([&] { sink->replacement->put_in_place(sinks.size() > 1); });
    } catch (const std::exception&) {
      std::string left;
      for (Sink* each : sinks) {
        if (const std::string note = each->replacement->undo(); !note.empty()) left += "; " + note;
      }
      if (left.empty()) throw;
      throw OutputError(sink->name, sink->cause() + left);
    }
  }
  for (Sink* sink : sinks) sink->replacement->keep();
}

void write_files(const std::vector<std::pair<std::string, std::string_view>>& files) {
  std::vector<OutputFile> outputs;
  outputs.reserve(files.size());
  for (const auto& [path, content] : files) outputs.emplace_back(path).stream() << content;
  OutputFile::commit_together(outputs);
}

void write_file(const std::string& path, std::string_view content) {
  write_files({{path, content}});
}

void discard_output_on_signals() {
  std::signal(SIGXFSZ, SIG_IGN);
  io::catch_fatal_signals();
}

}  // namespace congest
