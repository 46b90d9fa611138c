#include "io/graphs/read_graph.hpp"

#include <fmt/core.h>

#include "io/graphs/readers.hpp"
#include "io/text/input_file.hpp"
#include "io/text/text.hpp"

namespace congest {
namespace {

void check_size(std::size_t bytes, const std::string& name, const Limits& limits) {
  if (bytes <= limits.mebibytes << 20U) return;
  throw InputError(
      name, 0,
      fmt::format("the file is past the limit of {} MiB; --max-mib raises it", limits.mebibytes));
}

}  // namespace

GraphFile read_graph(const std::string& path, const ReadOptions& options) {
  io::InputFile file(path);
  std::string bytes;
  while (file.read(bytes)) check_size(bytes.size(), file.name(), options.limits);
  return parse_graph(std::move(bytes), file.name(), options);
}

GraphFile parse_graph(std::string bytes, const std::string& name, const ReadOptions& options) {
  check_size(bytes.size(), name, options.limits);
  const io::Encoding encoding = io::encoding_of(bytes, name);
  io::Draft draft(name, options);
  if (encoding.line_end.size() == 1 && !io::is_utf8(bytes)) {
    draft.note("bytes that are not UTF-8 were read as " + encoding.name);
  }
  const std::string text = io::decode(std::move(bytes), encoding, name);
  if (io::trim(text).empty()) draft.fail(0, "the file is empty");

  const Format format = options.format ? *options.format : io::detect_format(text, draft);
  if (format == Format::dot) draft.fail(0, "DOT is written but not read; convert it with gv2gml");
  if (options.columns && format != Format::edge_list && format != Format::csv) {
    draft.fail(0, "--columns is for edge lists and CSV files, and this is neither");
  }
  constexpr std::array read = {io::read_edge_list, io::read_csv,           io::read_dimacs,
                               io::read_metis,     io::read_matrix_market, io::read_graphml,
                               io::read_gml,       io::read_pajek};
  try {
    read.at(static_cast<std::size_t>(format))(text, draft);
  } catch (const InputError& error) {
    // METIS has no mark of its own, so a fault in it may be a fault of the detection.
    if (options.format || format != Format::metis) throw;
    draft.fail(error.line(), error.cause() + " (read as METIS; else give --format edgelist)");
  }
  return std::move(draft).finish(format);
}

}  // namespace congest
