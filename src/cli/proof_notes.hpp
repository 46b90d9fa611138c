/// @file
/// The errata and the algorithms' own invariants, as the proof notes state them. The build puts the
/// notes into the program, so that each is written down once.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace congest::cli {

/// One file of proofs-notes/.
struct ProofNote {
  std::string_view file;  ///< Its path from the project's top.
  std::string_view text;  ///< In Markdown.
};

/// The notes at the top of proofs-notes/.
std::span<const ProofNote> proof_notes();

/// An erratum, or an invariant that is not one of the paper's statements.
struct NoteEntry {
  std::string kind;  ///< `Erratum` or `Invariant`.
  std::string id;    ///< Such as `E1` or `hitting-z`.
  std::string name;  ///< A few words; empty for an invariant.
  /// Its paragraphs as plain text, each with a label. One that continues a label has an empty one.
  std::vector<std::pair<std::string, std::string>> paragraphs;
  std::string_view file;  ///< The note that has it.
};

/// The entry with that id, if the notes have one. An erratum is a section `## E1: name`. An
/// invariant is a section whose heading is its id in backquotes, or a row of a table whose first
/// column is `id`.
std::optional<NoteEntry> entry_named(std::string_view id);

}  // namespace congest::cli
