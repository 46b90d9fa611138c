#include "cli/mistyped_flags.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <map>
#include <sstream>
#include <string>
#include <string_view>

#include "io/text/text.hpp"

namespace congest::cli {
namespace {

// Each name of each flag, with its dashes, and whether it takes a value.
using FlagNames = std::map<std::string, bool, std::less<>>;

void add_names(FlagNames& all, const Command& command) {
  for (const Flag& flag : command.flags) {
    if (!flag.usage.starts_with('-')) continue;
    const std::size_t space = flag.usage.find(' ');
    std::istringstream names(flag.usage.substr(0, space));
    for (std::string name; std::getline(names, name, ',');) all[name] = space != std::string::npos;
  }
}

bool takes_value(const FlagNames& names, std::string_view name) {
  const auto found = names.find(name);
  return found != names.end() && found->second;
}

// For `-html`, `-out` or `-output=x`, the flag that was meant; else nothing.
std::string long_flag_meant(const FlagNames& names, std::string_view word) {
  const std::string typed = "-" + std::string(word.substr(0, word.find('=')));
  if (word.starts_with("--") || typed.size() < std::string_view("--out").size()) return "";
  for (const auto& [name, has_value] : names) {
    if (name.starts_with(typed) || (name.starts_with("--") && typed.starts_with(name))) return name;
  }
  return "";
}

// `-`, `-1` and `-x.csv` are values.
bool looks_like_flag(const FlagNames& names, std::string_view word) {
  return word.starts_with("--") || !long_flag_meant(names, word).empty() ||
         (names.contains(word.substr(0, 2)) &&
          word.find_first_not_of("0123456789", 2) == std::string_view::npos);
}

// For a flag with more after it in the same word.
void check_joined(const FlagNames& names, std::string_view word) {
  if (word.starts_with("--")) {
    const std::string_view name = word.substr(0, word.size() - 1);
    if (!word.ends_with('=') || !takes_value(names, name)) return;
    throw UsageError(fmt::format("{} has no value after the '='", name));
  }
  if (word == "-help") return;
  if (const std::string meant = long_flag_meant(names, word); !meant.empty()) {
    throw UsageError(fmt::format("{} is no flag; write {}", io::quote(word), meant));
  }
  const std::string_view name = word.substr(0, 2);
  if (!names.contains(name)) return;
  if (!takes_value(names, name)) throw UsageError(io::quote(word) + " is no flag (see --help)");
  if (word[2] == '=') throw UsageError(fmt::format("{} takes a space, not '='", name));
}

}  // namespace

void refuse_mistyped_flags(const std::vector<Command>& commands,
                           std::span<const char* const> words) {
  FlagNames names = {{"-h", false}, {"--help", false}, {"--version", false}};
  auto command = commands.end();
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string_view word = words[i];
    if (word == "--") return;
    if (takes_value(names, word)) {
      ++i;
      if (i == words.size() || !looks_like_flag(names, words[i])) continue;
      throw UsageError(fmt::format(
          "{} needs a value, and {} looks like a flag; if it is the value, "
          "write {}{}{}",
          word, io::quote(words[i]), word, word.starts_with("--") ? "=" : "", words[i]));
    }
    if (word.starts_with('-') && word.size() > 2) {
      check_joined(names, word);
    } else if (command == commands.end()) {
      command = std::ranges::find(commands, word, &Command::name);
      if (command != commands.end()) add_names(names, *command);
    }
  }
}

}  // namespace congest::cli
