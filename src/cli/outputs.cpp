#include "cli/outputs.hpp"

#include <iostream>

#include "cli/command.hpp"

namespace congest::cli {

std::ostream* Outputs::open(const std::string& flag, const std::optional<std::string>& path) {
  if (!path) return nullptr;
  OutputFile file(*path);
  if (file.replaces(input_)) throw UsageError(flag + " would replace the graph's own file");
  bool taken = file.is_standard_output() && std::exchange(standard_output_taken_, true);
  for (const OutputFile& other : files_) taken = taken || other.replaces(*path);
  if (taken) throw UsageError(flag + " names the same file as another output");
  return &files_.emplace_back(std::move(file)).stream();
}

std::ostream& Outputs::terminal() const { return standard_output_taken_ ? std::cerr : std::cout; }

void Outputs::discard(const std::ostream* stream) {
  files_.remove_if([&](OutputFile& file) { return &file.stream() == stream; });
}

void Outputs::commit() {
  for (OutputFile& file : files_) file.finish();
  for (OutputFile& file : files_) file.commit();
}

}  // namespace congest::cli
