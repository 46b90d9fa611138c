#include <algorithm>

#include "io/graphs/columns/columns.hpp"
#include "io/text/cells.hpp"
#include "io/text/text.hpp"

namespace congest::io {
namespace {

// The first lines, with what stands in quotes blotted out.
std::vector<std::string> sample_of(std::string_view text) {
  constexpr std::size_t most_lines = 50;
  constexpr std::size_t most_bytes = 4096;
  std::vector<std::string> sample;
  for (Lines lines(text); sample.size() < most_lines && lines.next_content("#%");) {
    bool quoted = false;
    for (char& c : sample.emplace_back(lines.text().substr(0, most_bytes))) {
      if (c == '"') quoted = !quoted;
      if (quoted && !is_digit(c)) c = '_';
    }
  }
  return sample;
}

// `a b`, or `a b 1,5`: white space explains the line, whatever follows.
bool is_spaced_edge(std::string_view line) {
  const auto words = words_of(line, 3);
  if (words.size() < 2 || words[0].find_first_of(",;|") != nowhere ||
      words[1].find_first_of(",;|") != nowhere) {
    return false;
  }
  return words.size() == 2 || is_local_number(words[2]) || words[2].find_first_of("{#%") == 0;
}

// Whether some text between tabs would fall apart at another delimiter.
bool needs_tabs(std::string_view line) {
  for (std::size_t start = 0; start < line.size();) {
    const std::size_t end = std::min(line.find('\t', start), line.size());
    const std::string_view field = trim(line.substr(start, end - start));
    if (field.find_first_of("{#%") == 0) return false;
    if (field.size() > 2 && field.substr(1, field.size() - 2).find_first_of(" ,;|") != nowhere) {
      return true;
    }
    start = end + 1;
  }
  return false;
}

bool has_header(std::string_view text, char delimiter, const Draft& draft) {
  try {
    return find_header(Rows(text, delimiter, draft.file()), draft.options()).has_value();
  } catch (const InputError&) {
    return false;  // The quotes belong to another delimiter.
  }
}

}  // namespace

char find_delimiter(std::string_view text, const Draft& draft) {
  // The header that pandas writes above an index, which is not indented as an edge might be.
  if (text.starts_with("\t0\t1") && leading_space(text.substr(text.find('\n') + 1)) == 0)
    return '\t';
  const std::vector<std::string> sample = sample_of(text);
  const auto lines_with = [&](char c, std::ptrdiff_t least = 1) {
    return std::ranges::count_if(
        sample, [&](const std::string& line) { return std::ranges::count(line, c) >= least; });
  };
  const auto most = [&](std::ptrdiff_t lines) { return 2 * lines > std::ssize(sample); };
  for (const char delimiter : {'\t', ';', ',', '|'}) {
    const bool used = lines_with(delimiter) >= std::min<std::ptrdiff_t>(2, std::ssize(sample));
    if (used && has_header(text, delimiter, draft)) return delimiter;
  }
  const bool spaced = most(std::ranges::count_if(sample, is_spaced_edge));
  if (most(lines_with('\t'))) {
    // Names with spaces may first appear far down, so the suffix alone is enough.
    if (format_by_suffix(draft.file()) == Format::csv) return '\t';
    // `1<tab>2 5`, as KONECT has it, is an edge with a weight.
    const bool weight_after_space =
        !most(lines_with('\t', 2)) && std::ranges::all_of(sample, [](const std::string& line) {
          return is_spaced_edge(line) && words_of(line, 3).size() == 3;
        });
    if (!weight_after_space && std::ranges::any_of(sample, needs_tabs)) return '\t';
  }
  if (spaced) return Rows::spaces;
  for (const char delimiter : {';', ',', '|'}) {
    if (most(lines_with(delimiter))) return delimiter;
  }
  return Rows::spaces;
}

}  // namespace congest::io
