/// @file
/// What a command of the program is: flags that fill its options, and a function to run.
///
/// @code
/// Command greet_command() {
///   const auto options = std::make_shared<GreetOptions>();
///   return {"greet", "Say hello", {text_flag("NAME", "Whom", options->name).required()},
///           [options] { return greet(*options); }};
/// }
/// @endcode
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

/// The program. Not a stable interface.
namespace congest::cli {

/// The program's exit status.
enum class Status : std::uint8_t {
  ok = 0,            ///< Everything held.
  check_failed = 1,  ///< A statement was violated, or a table is wrong.
  bad_input = 2,     ///< Bad usage, or a file that cannot be read or written.
};

/// A command line that makes no sense.
class UsageError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

/// One flag or positional argument.
struct Flag {
  /// `--seed S` takes a value, `--directed` takes none, and `GRAPH` is positional. Other names
  /// for it go in front: `-o,--output FILE`. `--graphs FILE...` takes one value or more.
  std::string usage;
  std::string help;                             ///< One line for `--help`.
  std::function<void(const std::string&)> set;  ///< Stores the value, or throws UsageError.
  bool is_required = false;                     ///< Whether leaving it out is an error.
  std::span<const std::string_view> choices;    ///< Its values, if they are few, for completion.

  /// This flag, required.
  [[nodiscard]] Flag required() && {
    is_required = true;
    return std::move(*this);
  }
};

/// One command, such as `solve`.
struct Command {
  std::string name;             ///< As typed.
  std::string help;             ///< One line for `--help`.
  std::vector<Flag> flags;      ///< Positional arguments come in this order.
  std::function<Status()> run;  ///< Called once the flags are set. It keeps their targets alive.
};

/// Reads decimal digits, and nothing else: `010` is ten, and `-1` is an error.
/// @throws UsageError unless the value is from `least` to `most`.
std::uint64_t parse_integer(std::string_view text, std::uint64_t least, std::uint64_t most);

/// The position of `text` in `names`. @throws UsageError, which lists them, if it has none.
std::size_t parse_choice(std::string_view text, std::span<const std::string_view> names);

/// `a, b or c`.
std::string list_choices(std::span<const std::string_view> names);

/// The type of a flag's target, without `std::optional`.
template <class Target>
struct ValueOf {
  using Type = Target;  ///< That type.
};
/// @cond
template <class Value>
struct ValueOf<std::optional<Value>> : ValueOf<Value> {};
/// @endcond

/// The same flag, which calls `then` after each value that it has stored.
Flag followed_by(Flag flag, std::function<void()> then);

/// The flag's last name, such as `--output`.
std::string long_name_of(const Flag& flag);

/// A flag without a value, which sets `target` to `value`.
Flag switch_flag(std::string usage, std::string help, bool& target, bool value = true);

/// A flag that stores its value in a string, or an optional one.
template <class Target>
Flag text_flag(std::string usage, std::string help, Target& target) {
  return {std::move(usage), std::move(help), [&target](const std::string& text) { target = text; }};
}

/// A flag that stores an integer, or an optional one, from `least` to `most`.
template <class Target, class Integer = typename ValueOf<Target>::Type>
Flag integer_flag(std::string usage, std::string help, Target& target, std::uint64_t least = 0,
                  std::uint64_t most = std::numeric_limits<Integer>::max()) {
  return {std::move(usage), std::move(help), [&target, least, most](const std::string& text) {
            target = static_cast<Integer>(parse_integer(text, least, most));
          }};
}

/// A flag that stores the enumerator whose name is in `names`, which must be static. The help
/// lists them, and gives as the default what `target` holds now.
template <class Target>
Flag choice_flag(std::string usage, const std::string& help, Target& target,
                 std::span<const std::string_view> names) {
  const bool is_optional = usage.starts_with('-');
  const std::string usual(names[static_cast<std::size_t>(target)]);
  return {std::move(usage),
          help + ": " + list_choices(names) + (is_optional ? " (default " + usual + ")" : ""),
          [&target, names](const std::string& text) {
            target = static_cast<Target>(parse_choice(text, names));
          },
          false, names};
}

}  // namespace congest::cli
