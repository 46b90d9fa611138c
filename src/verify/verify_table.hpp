/// @file
/// Checks anyone's table against a graph, as the rows stream by.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>

#include "../check/certificate/certificate.hpp"
#include "../io/tables/read_table.hpp"

namespace congest {

/// A row that is wrong or missing.
struct WrongRow {
  std::size_t line = 0;  ///< 0 for a missing row.
  std::string cause;     ///< Safe to show on a terminal.
};

/// The options of `verify` under which a rejected table would pass.
struct AcceptingOptions {
  bool distances_only = false;  ///< Hops and via are ignored, and rows may be missing.
  int tolerance_digits = 0;     ///< Unless this is 0, a relative error of 10 to minus this.

  /// Also accepts what `other` accepts.
  void add(const AcceptingOptions& other) {
    distances_only = distances_only || other.distances_only;
    const auto [least, most] = std::minmax(tolerance_digits, other.tolerance_digits);
    tolerance_digits = least > 0 ? least : most;
  }
};

/// What verify_table() found.
struct TableVerdict {
  std::optional<WrongRow> wrong;  ///< The first in the file; none if the table is right.
  std::optional<AcceptingOptions>
      accepted_with;        ///< What would lift all faults, if there are some and it can.
  std::uint64_t rows = 0;   ///< The pairs read.
  bool other_ties = false;  ///< Whether some last edge is not that from the smallest id.
  bool in_file_order =
      false;                 ///< Whether a square's rows and columns were read in the file's order.
  std::string no_path_mark;  ///< The first number or mark that was read as no path, if any.
};

/// What verify_table() accepts.
struct VerifyOptions {
  Ties ties = Ties::any;            ///< Among last edges.
  std::optional<Number> tolerance;  ///< The relative error of a distance, against the Oracle's.
  /// As in GraphFile. A square that does not name its nodes may follow this order, or that of the
  /// ids.
  std::span<const NodeId> file_order;
  std::function<void(std::uint64_t pairs)> progress;  ///< Is told now and then how many are read.
};

/// Accepts a table if it has one row for each ordered pair, in any order, and the Certificate
/// holds. The diagonal may be missing as a whole. Without hops, the DistanceCertificate must hold
/// instead, and without last edges too, a missing row stands for no path. A source's rows are kept
/// only until they are complete. A mark such as the largest integer stands for no path where there
/// is none, and for its value elsewhere.
///
/// A wrong row breaks its neighbours' conditions too. So where a certificate fails, and only there,
/// the Oracle is asked which row comes first, or whether all are within the tolerance.
/// @throws InputError if the file is not a table.
TableVerdict verify_table(const Graph& graph, io::TableReader& table,
                          const VerifyOptions& options = {});

}  // namespace congest
