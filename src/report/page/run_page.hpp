/// @file
/// The page of `solve --html`: one file that shows a run in a browser, with no network.
#pragma once

#include <ostream>
#include <span>
#include <string>
#include <string_view>

#include "../run_report.hpp"
#include "recorder.hpp"

namespace congest {

/// A finished run.
struct PageContent {
  std::string_view title;                ///< Such as the name of the graph's file.
  const RunReport& report;               ///< It must have a solution, with the whole table.
  const PageRecorder& recorder;          ///< The one that watched the run.
  std::span<const std::string> aliases;  ///< By node: its other name in the file; or none.
  bool prefers_aliases = false;          ///< Whether those are labels, and the names only ids.
};

/// Writes the page.
void write_run_page(std::ostream& out, const PageContent& content);

}  // namespace congest
