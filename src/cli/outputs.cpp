#include "cli/outputs.hpp"

#include <unistd.h>

#include <algorithm>
#include <iostream>

#include "cli/command.hpp"
#include "cli/launcher.hpp"
#include "congest/memory/limit.hpp"

namespace congest::cli {

std::ostream* Outputs::open(const std::string& flag, const std::optional<std::string>& path) {
  if (!path) return nullptr;
  OutputFile file(*path);
  if (file.changes(input_)) throw UsageError(flag + " would change the graph's own file");
  if (std::ranges::any_of(files_, [&](const auto& other) { return file.collides_with(other); })) {
    throw UsageError(flag + " names the same file as another output");
  }
  if (file.is_standard_output()) {
    standard_output_taken_ = true;
    warn_of_relayed_output(flag);
  }
  return &files_.emplace_back(std::move(file)).stream();
}

std::ostream& Outputs::terminal() const { return standard_output_taken_ ? std::cerr : std::cout; }

void Outputs::discard(const std::ostream* stream) {
  std::erase_if(files_, [&](OutputFile& file) { return &file.stream() == stream; });
}

bool Outputs::writes_to_terminal() const {
  return standard_output_taken_ && isatty(STDOUT_FILENO) != 0;
}

void Outputs::commit() {
  // Whatever else can fail comes first, as a command that fails must leave the earlier files.
  if (!std::cout.flush()) throw OutputError("standard output", "cannot write");
  rethrow_memory_refusal();
  within_memory(no_memory_limit, [&] { OutputFile::commit_together(files_); });
}

}  // namespace congest::cli
