/// @file
/// Keeps a node's name plain text wherever it is written. Every result is valid UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace congest {

/// For a terminal: control characters, marks that reorder text and bytes that are not UTF-8
/// become `\x1b` or `\u202e`.
std::string printable(std::string_view text);

/// One word of a shell's command line, in single quotes if it needs them.
std::string shell_word(std::string_view text);

/// For HTML, SVG and XML, in text or inside either kind of quotes. Control characters are shown as
/// by printable(), except tabs and line ends.
std::string escape_html(std::string_view text);

/// The content of a spreadsheet cell that is never a formula. A name that starts with `=`, `+`,
/// `-`, `@`, `'` or white space, or holds a control character other than a tab or line feed, gets
/// a `'` in front, and backslash escapes. Plain numbers such as `-7` stay. No two names give the
/// same result.
std::string inert_cell(std::string_view name);

/// inert_cell(), but with a `'` also in front of whatever a spreadsheet could take for a date or a
/// truth value, or could round or respell: `17/6`, `007`, `MARCH1`, a number of twelve characters.
std::string lasting_cell(std::string_view text);

/// A cell in double quotes, if CSV needs them.
std::string csv_quoted(std::string cell);

/// inert_cell(), in double quotes if CSV needs them.
std::string csv_field(std::string_view name);

}  // namespace congest
