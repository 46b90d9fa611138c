#include "cli/command.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "io/text/text.hpp"

namespace congest::cli {

std::uint64_t parse_integer(std::string_view text, std::uint64_t least, std::uint64_t most) {
  const auto value = io::to_count(text);
  if (!value || *value < least || *value > most) {
    throw UsageError(
        fmt::format("{} is not a whole number from {} to {}", io::quote(text), least, most));
  }
  return *value;
}

std::size_t parse_choice(std::string_view text, std::span<const std::string_view> names) {
  const auto found = std::ranges::find(names, text);
  if (found == names.end()) throw UsageError(io::quote(text) + " is not " + list_choices(names));
  return found - names.begin();
}

std::string list_choices(std::span<const std::string_view> names) {
  std::string list;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (i > 0) list += i + 1 < names.size() ? ", " : " or ";
    list += names[i];
  }
  return list;
}

Flag followed_by(Flag flag, std::function<void()> then) {
  flag.set = [set = std::move(flag.set), after = std::move(then)](const std::string& text) {
    set(text);
    after();
  };
  return flag;
}

std::string long_name_of(const Flag& flag) {
  const std::string names = flag.usage.substr(0, flag.usage.find(' '));
  return names.substr(names.rfind(',') + 1);
}

Flag switch_flag(std::string usage, std::string help, bool& target, bool value) {
  return {std::move(usage), std::move(help),
          [&target, value](const std::string&) { target = value; }};
}

}  // namespace congest::cli
