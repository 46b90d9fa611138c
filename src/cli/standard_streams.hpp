/// @file
/// Standard output and standard error that wait for a pipe which does not block.
#pragma once

#include <memory>

namespace congest::cli {

/// While one exists, std::cout and std::cerr lose nothing when a non-blocking pipe is full.
class PatientStreams {
 public:
  PatientStreams();
  PatientStreams(const PatientStreams&) = delete;
  PatientStreams& operator=(const PatientStreams&) = delete;
  ~PatientStreams();

 private:
  class Buffer;
  std::unique_ptr<Buffer> output_;
  std::unique_ptr<Buffer> error_;
};

}  // namespace congest::cli
