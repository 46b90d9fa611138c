#include "io/tables/table_layout.hpp"

#include <algorithm>

#include "io/text/cells.hpp"
#include "io/text/number.hpp"
#include "io/text/rows.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

std::vector<SampleRow> first_rows_of(Rows rows, std::string_view gap) {
  std::vector<SampleRow> sample;
  try {
    for (std::size_t fields = 0; (sample.size() < 24 || fields < 20'000) && rows.next();) {
      SampleRow& row =
          sample.emplace_back(SampleRow{{}, rows.cells(), rows.line(), rows[0].quoted});
      for (const Field& field : rows.fields())
        row.fields.push_back(!gap.empty() && same_word(field.raw, gap) ? "inf" : field.text());
      fields += row.fields.size();
    }
  } catch (const InputError&) {
    return sample;  // The quotes belong to another delimiter, or the reader will meet the fault.
  }
  return sample;
}

}  // namespace

std::size_t empty_margin(Sample rows) {
  std::size_t margin = 0;
  while (std::ranges::all_of(rows, [&](const SampleRow& row) { return row[margin].empty(); }))
    ++margin;
  return margin;
}

std::string plain_cell(std::string_view cell, char delimiter) {
  if (cell.starts_with('\'')) cell.remove_prefix(1);
  if (is_number(cell) || is_missing(cell)) return std::string(cell);
  auto plain = with_decimal_point(cell, delimiter == ';' ? ',' : '.');
  if (!plain) plain = with_decimal_point(cell, delimiter == ';' ? '.' : ',');
  return plain.value_or(std::string(cell));
}

TableLayout find_table_layout(std::string_view text, const std::string& file, NodeNames& names,
                              const std::optional<std::string>& no_path) {
  constexpr std::size_t most_titles = 10;
  constexpr std::array delimiters = {',', ';', '\t', '|', Rows::spaces};
  const std::string gap = no_path && !is_value(*no_path) && !names.find(*no_path) ? *no_path : "";
  std::array<std::vector<SampleRow>, delimiters.size()> samples;
  std::ranges::transform(delimiters, samples.begin(), [&](char delimiter) {
    const bool used = delimiter == Rows::spaces || text.find(delimiter) != nowhere;
    return used ? first_rows_of(Rows(text, delimiter, file), gap) : std::vector<SampleRow>();
  });
  for (std::size_t titles = 0; titles <= most_titles; ++titles) {
    for (std::size_t i = 0; i < delimiters.size(); ++i) {
      if (titles >= samples.at(i).size()) continue;
      const Sample rows = Sample(samples.at(i)).subspan(titles);
      auto layout = square_layout(rows, names);
      if (!layout) layout = long_layout(rows, delimiters.at(i), file, names);
      if (!layout) continue;
      layout->delimiter = delimiters.at(i);
      layout->rows_above += titles;
      if (titles > 0) layout->notes.push_back(count_of(titles, "row") + " above the table skipped");
      return *layout;
    }
  }
  Lines lines(text);
  if (!lines.next_content("#%")) throw InputError(file, 0, "the table is empty");
  throw InputError(file, lines.number(),
                   "a table needs the columns source,target,distance, perhaps with hops and via, "
                   "or a square of distances between the graph's " +
                       count_of(names.size(), "node"));
}

}  // namespace congest::io
