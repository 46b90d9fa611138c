/// @file
/// The page of `solve --html`: one file that shows a run in a browser, with no network.
#pragma once

#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

#include "../run_report.hpp"
#include "recorder.hpp"

namespace congest {

/// A finished run.
struct PageContent {
  std::string_view title;                    ///< Such as the name of the graph's file.
  const RunReport& report;                   ///< It must have a solution, with the whole table.
  const std::vector<Recording>& recordings;  ///< From the PageRecorder that watched the run.
  std::vector<std::string> captions;         ///< By node, to show in place of the names; or none.
};

/// Beyond these sizes the page leaves things out, and says so.
struct PageLimits {
  std::size_t route_bytes = 12'000'000;  ///< Enough for all pairs of 1,000 nodes, as a rule.
  std::size_t edges = 20'000;            ///< The most that are drawn.
};

/// Writes the page.
void write_run_page(std::ostream& out, const PageContent& content, const PageLimits& limits = {});

}  // namespace congest
