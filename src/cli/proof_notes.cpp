#include "cli/proof_notes.hpp"

#include <algorithm>
#include <array>
#include <regex>
#include <sstream>

namespace congest::cli {
namespace {

// The headings of an erratum's paragraphs, with the labels that they get.
constexpr auto erratum_labels = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"**What is written.** ", "written"},
     {"**Counterexample.** ", "fails"},
     {"**Repair.** ", "repair"},
     {"**Theorem 1.1.** ", "theorem"},
     {"**Command.** ", "run"}});

// Markdown without its links' addresses, its emphasis and its backquotes.
std::string plain_text(const std::string& markdown) {
  static const std::regex markup(R"(\]\([^)]*\)|\[(?=[^\]]*\]\()|[*`])");
  return std::regex_replace(markdown, markup, "");
}

// The paragraphs up to the next heading, each as one line.
std::vector<std::string> read_section(std::istream& text) {
  std::vector<std::string> paragraphs(1);
  for (std::string line; std::getline(text, line) && !line.starts_with('#');) {
    if (line.empty()) paragraphs.emplace_back();
    paragraphs.back() += (paragraphs.back().empty() ? "" : " ") + line;
  }
  std::erase(paragraphs, "");
  return paragraphs;
}

void add_erratum_paragraph(std::string paragraph, NoteEntry& entry) {
  std::string label;
  for (const auto& [heading, its_label] : erratum_labels) {
    if (!paragraph.starts_with(heading)) continue;
    label = its_label;
    paragraph.erase(0, heading.size());
  }
  entry.paragraphs.emplace_back(label, plain_text(paragraph));
}

std::optional<NoteEntry> find_in(const ProofNote& note, const std::string& id) {
  const std::string erratum_heading = "## " + id + ": ";
  const std::string row_start = "| `" + id + "` | ";
  NoteEntry entry{.kind = "Invariant", .id = id, .file = note.file};
  std::istringstream text{std::string(note.text)};
  bool in_table_of_ids = false;
  for (std::string line; std::getline(text, line);) {
    in_table_of_ids = line.starts_with("| id |") || (in_table_of_ids && line.starts_with('|'));
    if (note.file.ends_with("/errata.md") && line.starts_with(erratum_heading)) {
      entry.kind = "Erratum";
      entry.name = line.substr(erratum_heading.size());
      for (const std::string& each : read_section(text)) add_erratum_paragraph(each, entry);
    } else if (line == "### `" + id + "`") {
      for (const std::string& each : read_section(text)) {
        entry.paragraphs.emplace_back(entry.paragraphs.empty() ? "claim" : "", plain_text(each));
      }
    } else if (in_table_of_ids && line.starts_with(row_start)) {
      line.resize(line.size() - std::string_view(" |").size());
      entry.paragraphs.emplace_back("claim", plain_text(line.substr(row_start.size())));
    }
    if (!entry.paragraphs.empty()) return entry;
  }
  return std::nullopt;
}

}  // namespace

std::optional<NoteEntry> entry_named(std::string_view id) {
  for (const ProofNote& note : proof_notes()) {
    if (auto entry = find_in(note, std::string(id))) return entry;
  }
  return std::nullopt;
}

}  // namespace congest::cli
