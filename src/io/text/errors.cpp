#include "io/text/errors.hpp"

#include <utility>

#include "io/text/escape.hpp"

namespace congest {

InputError::InputError(std::string file, std::size_t line, std::string cause)
    : std::runtime_error(
          printable(file + (line == 0 ? "" : ":" + std::to_string(line)) + ": " + cause)),
      file_(std::move(file)),
      line_(line),
      cause_(std::move(cause)) {}

OutputError::OutputError(const std::string& file, const std::string& cause)
    : std::runtime_error(printable(file + ": " + cause)) {}

}  // namespace congest
