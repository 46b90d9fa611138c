#include "io/graphs/read_graph.hpp"

#include <fmt/format.h>

#include "io/graphs/formats.hpp"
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

std::string content_of(io::InputFile file, const Limits& limits) {
  std::string bytes;
  while (file.read(bytes)) check_size(bytes.size(), file.name(), limits);
  return bytes;
}

}  // namespace

std::optional<Format> format_named(std::string_view name) {
  // Indexed by Format.
  constexpr std::array<std::string_view, format_names.size()> aliases = {
      "edge-list edges el wel konect",
      "tsv",
      "gr",
      "graph",
      "matrix-market mm",
      "",
      "",
      "net paj",
      "gv",
      "",
      "",
      "",
      "g6",
      "s6"};
  const std::string word = io::lower(name);
  for (std::size_t i = 0; i < aliases.size(); ++i) {
    if (word == format_names.at(i) || std::ranges::count(io::words_of(aliases.at(i), 5), word) > 0)
      return static_cast<Format>(i);
  }
  return std::nullopt;
}

std::optional<Format> format_by_suffix(std::string_view path) {
  return format_named(io::suffix_of(path));
}

GraphFile read_graph(const std::string& path, const ReadOptions& options) {
  io::InputFile file(path);
  const std::string name = file.name();
  return parse_graph(content_of(std::move(file), options.limits), name, options);
}

GraphFile parse_graph(std::string bytes, const std::string& name, const ReadOptions& options) {
  if (io::is_gzip(bytes)) bytes = content_of(io::InputFile(name, bytes), options.limits);
  check_size(bytes.size(), name, options.limits);
  const io::Encoding encoding = io::encoding_of(bytes, name);
  io::Draft draft(name, options);
  if (const auto notice = io::code_page_notice(bytes, encoding)) draft.note(*notice);
  const std::string text = io::decode(std::move(bytes), encoding, name);
  if (io::trim(text).empty()) draft.fail(0, "the file is empty");

  const Format format = options.format ? *options.format : io::detect_format(text, draft);
  if (options.columns && format != Format::edge_list && format != Format::csv) {
    draft.fail(0, "--columns is for edge lists and CSV files, and this is neither");
  }
  constexpr std::array read = {
      io::read_edge_list, io::read_csv,  io::read_dimacs, io::read_metis,  io::read_matrix_market,
      io::read_graphml,   io::read_gml,  io::read_pajek,  io::read_dot,    io::read_matrix,
      io::read_counted,   io::read_json, io::read_graph6, io::read_sparse6};
  static_assert(read.size() == format_names.size());
  try {
    read.at(static_cast<std::size_t>(format))(text, draft);
  } catch (const InputError& error) {
    // These have no mark of their own, so a fault in one may be a fault of the detection.
    std::string advice;
    if (format == Format::counted) advice = "counted; else give --format edgelist";
    if (format == Format::metis) advice = "METIS; else give --format edgelist or counted";
    if (format == Format::matrix) advice = "a matrix; for edges, give --columns FROM,TO";
    if (options.format || advice.empty()) throw;
    if (format != Format::counted) advice += ". Plain adjacency lists are not read";
    draft.fail(error.line(), error.cause() + " (read as " + advice + ")");
  }
  return std::move(draft).finish(format);
}

}  // namespace congest
