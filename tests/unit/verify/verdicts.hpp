// Verifies a table's text, and gives the outcome as one line that a test can compare.
#pragma once

#include <gmock/gmock.h>

#include <string>

#include "verify/verify_table.hpp"

namespace congest {

inline std::string verdict(const Graph& graph, std::string text, const VerifyOptions& options = {},
                           const io::TableOptions& reading = {}) {
  io::TableReader table(io::InputFile("t", text), graph, reading);
  const TableVerdict found = verify_table(graph, table, options);
  if (!found.wrong) return found.other_ties ? "other ties" : "right";
  return std::to_string(found.wrong->line) + ": " + found.wrong->cause;
}

inline std::string edited(std::string text, const std::string& old, const std::string& fresh) {
  for (auto at = text.find(old); at != std::string::npos; at = text.find(old, at + fresh.size())) {
    text.replace(at, old.size(), fresh);
  }
  return text;
}

}  // namespace congest
