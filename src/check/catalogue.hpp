/// @file
/// The paper's 39 statements, exactly as they are implemented and checked.
#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace congest {

/// One lemma, theorem or corollary.
struct Statement {
  std::string_view id;                       ///< Its number in the paper: `4.6`, `A.15`.
  std::string_view kind;                     ///< `Lemma`, `Theorem` or `Corollary`.
  std::string_view group;                    ///< The part of the algorithm that it is about.
  std::string_view name;                     ///< A few words.
  std::string_view claim;                    ///< What is checked, with all constants.
  std::string_view premise;                  ///< What counts as one check.
  std::string_view difference;               ///< How the claim differs from the paper's.
  std::vector<std::string_view> depends_on;  ///< The statements that its proof uses.
  std::string_view note;                     ///< The file with its proof, from the project's top.
};

/// What the symbols in the claims stand for.
inline constexpr std::string_view catalogue_notation =
    "A network has n nodes, and its leader's tree has depth D. A label is (distance, hops), and "
    "δ(x, y) is the least label of a path. A collection has trees of height h for the sources S, "
    "and T = |S|h. A path of the collection is the h nodes below a root on the way to a node of "
    "depth h. There are q blockers, whose in-trees have height H, and K = ⌊n√q⌋. The constants ε "
    "and δ are at most 1/12, which is their default, and L(x) is the least l ≥ 1 with "
    "x < (1 + ε)^l. In phase j, p = 2^−k is the greatest such power with δ_j = p(1 + ε)^j ≤ δ, and "
    "the sample space has M points.";

/// All statements, group by group.
std::span<const Statement> catalogue();

/// The ids of the statements that Coq proves only for ε = δ = 1/12, in the catalogue's order. For
/// other values their proofs are those of the proof notes.
std::vector<std::string_view> machine_proved_only_for_twelfths();

/// The statement with that id. @throws std::invalid_argument if there is none.
const Statement& statement_named(std::string_view id);

}  // namespace congest
