// A table with a row for each source and a column for each target, as SciPy and igraph give it.
#include <algorithm>
#include <numeric>
#include <set>

#include "io/tables/table_layout.hpp"
#include "io/text/cells.hpp"

namespace congest::io {
namespace {

// The nodes of those names, if they are nodes and none repeats.
std::optional<std::vector<NodeId>> nodes_named(const std::vector<std::string>& texts,
                                               const NodeNames& names) {
  std::vector<NodeId> nodes;
  for (const std::string& text : texts) {
    const auto node = names.find(text);
    if (!node) return std::nullopt;
    nodes.push_back(*node);
  }
  if (std::set(nodes.begin(), nodes.end()).size() < nodes.size()) return std::nullopt;
  return nodes;
}

struct SquareTrial {
  Sample body;
  std::size_t first_cell;
  std::vector<std::string> columns;  // The names of the columns, if there is a header.
  std::vector<std::string> rows;     // The names of the rows, if each starts with one.

  [[nodiscard]] bool has_shape(std::size_t nodes) const {
    const std::size_t size = columns.empty() ? nodes : columns.size();
    if (body.empty() || body.size() > nodes || size > nodes || (size < nodes && rows.empty()))
      return false;
    const SampleRow& top = body.front();
    return top.cells >= first_cell + size && top.fields.size() <= first_cell + size &&
           std::all_of(top.fields.begin() + std::min(first_cell, top.fields.size()),
                       top.fields.end(),
                       [](const std::string& cell) { return is_value(plain_cell(cell)); });
  }

  [[nodiscard]] bool has_blank_diagonal() const {
    for (std::size_t row = 0; row < body.size(); ++row) {
      if (!is_gap_or_zero(plain_cell(body[row][first_cell + row]))) return false;
    }
    return true;
  }

  // Numbers may be distances as well as names, and up to six columns may be a long table.
  [[nodiscard]] bool is_plausible(std::size_t nodes, bool columns_are_nodes) const {
    if (columns_are_nodes && !std::ranges::all_of(columns, is_value)) return true;
    if (nodes <= 6 && body.size() != nodes) return false;
    const bool both_sides = nodes > 3 && !columns.empty() && !rows.empty();
    return both_sides || (nodes > 6 && columns.empty() && rows.empty()) || has_blank_diagonal();
  }
};

std::optional<TableLayout> try_square(const SquareTrial& trial, NodeNames& names) {
  const std::size_t nodes = names.size();
  if (!trial.has_shape(nodes)) return std::nullopt;
  names.settle(trial.columns.empty() ? trial.rows : trial.columns);
  const auto by_column = trial.columns.empty() ? std::nullopt : nodes_named(trial.columns, names);
  const auto by_row = trial.rows.empty() ? std::nullopt : nodes_named(trial.rows, names);
  const bool columns_count = trial.columns.size() == nodes && only_count(trial.columns);
  if (!trial.columns.empty() && !by_column && !columns_count) return std::nullopt;
  if (by_column && by_column->size() < nodes && !by_row) return std::nullopt;
  const bool rows_count = trial.rows.empty() || only_count(trial.rows);
  const bool all_rows = by_row && by_row->size() == nodes;
  if (!by_row && !by_column && !rows_count) return std::nullopt;

  if (!trial.is_plausible(nodes, by_column.has_value())) return std::nullopt;

  TableLayout layout{.rows_above = trial.columns.empty() ? 0U : 1U};
  if (by_column || all_rows) {
    layout.targets = by_column ? *by_column : *by_row;
  } else {
    layout.targets.resize(nodes);
    std::iota(layout.targets.begin(), layout.targets.end(), 0);
  }
  if (by_row || !rows_count) layout.columns[0] = trial.first_cell - 1;
  layout.by_position[1] = by_column ? columns_count : !all_rows || rows_count;
  layout.by_position[0] = layout.by_position[1] && rows_count;
  layout.columns[2] = trial.first_cell;
  layout.width = trial.first_cell + layout.targets.size();
  return layout;
}

SquareTrial trial_of(Sample rows, std::size_t margin, bool header, bool row_names) {
  SquareTrial trial{rows.subspan(header ? 1 : 0), margin + (row_names ? 1 : 0)};
  for (const SampleRow& row : row_names ? trial.body : trial.body.first(0))
    trial.rows.push_back(row[margin]);
  if (!header || trial.body.empty()) return trial;
  // R writes nothing, not even an empty cell, above the names of the rows.
  const auto& names = rows[0].fields;
  const bool corner =
      row_names && (rows[0][margin].empty() || names.size() >= trial.body[0].fields.size());
  trial.columns.assign(names.begin() + margin + (corner ? 1 : 0), names.end());
  if (trial.columns.empty() || (corner && is_local_number(names[margin]))) trial.body = {};
  return trial;
}

}  // namespace

std::optional<TableLayout> square_layout(Sample rows, NodeNames& names) {
  const std::size_t margin = empty_margin(rows);
  for (const bool header : {true, false}) {
    for (const bool row_names : {true, false}) {
      if (auto layout = try_square(trial_of(rows, margin, header, row_names), names)) return layout;
    }
  }
  return std::nullopt;
}

}  // namespace congest::io
