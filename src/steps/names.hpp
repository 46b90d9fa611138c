/// @file
/// The names of the steps of Algorithm 1.
#pragma once

#include <string_view>

namespace congest::steps {

inline constexpr std::string_view trees = "1 consistent trees";           ///< Step 1.
inline constexpr std::string_view blockers = "2 blocker set";             ///< Step 2.
inline constexpr std::string_view toward = "3 search toward blockers";    ///< Step 3.
inline constexpr std::string_view between = "4 blocker distances";        ///< Step 4.
inline constexpr std::string_view in_trees = "6 in-trees";                ///< Algorithm 8, 1.
inline constexpr std::string_view second_blockers = "6 second blockers";  ///< Algorithm 8, 2.
inline constexpr std::string_view far_pairs = "6 far pairs";              ///< Algorithm 8, 3-5.
inline constexpr std::string_view bottlenecks = "6 bottlenecks";          ///< Algorithm 9, 1.
inline constexpr std::string_view bypass = "6 through bottlenecks";       ///< Algorithm 9, 2-5.
inline constexpr std::string_view round_robin = "6 round robin";          ///< Algorithm 9, 6-9.
inline constexpr std::string_view broadcast = "6 broadcast";              ///< Our own Step 6.
inline constexpr std::string_view extension = "7 extension";              ///< Step 7.
inline constexpr std::string_view last_edges = "7 last edges";            ///< After Step 7.

}  // namespace congest::steps
