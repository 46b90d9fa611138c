/// @file
/// `--shard I/N`, which splits work over a job array.
#pragma once

#include <cstdint>
#include <string>

#include "command.hpp"

namespace congest::cli {

/// One of `count` equal shares of a list: every `count`-th item from `index` on.
struct Shard {
  std::uint64_t index = 0;  ///< From 0; the command line counts from 1.
  std::uint64_t count = 1;  ///< N
};

/// The flag, for a list of `items`.
inline Flag shard_flag(const std::string& items, Shard& target) {
  return {"--shard I/N",
          "Take only the I-th of every N " + items + ", from 1/N to N/N (default 1/1)",
          [&target](const std::string& text) {
            const std::size_t slash = text.find('/');
            if (slash == std::string::npos) throw UsageError("expected I/N, such as 1/4");
            target.count = parse_integer(text.substr(slash + 1), 1, 1'000'000);
            target.index = parse_integer(text.substr(0, slash), 1, target.count) - 1;
          }};
}

}  // namespace congest::cli
