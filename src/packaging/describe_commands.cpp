/// @file
/// Writes the manual page or the bash completion, from the program's own list of commands.

#include <fmt/format.h>

#include <algorithm>
#include <iostream>
#include <string>
#include <string_view>
#include <vector>

#include "cli/commands.hpp"

namespace congest::cli {
namespace {

bool is_positional(const Flag& flag) { return !flag.usage.starts_with('-'); }

// `-o,--output FILE` as `-o --output`.
std::string names_of(const Flag& flag) {
  std::string names = flag.usage.substr(0, flag.usage.find(' '));
  std::ranges::replace(names, ',', ' ');
  return names;
}

std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char c : text) {
    if (c == '-' || c == '\\') escaped += '\\';
    escaped += c == '\\' ? 'e' : c;
  }
  return escaped;
}

void write_manual(const std::vector<Command>& commands) {
  std::cout << R"(.TH CONGEST-APSP 1
.SH NAME
congest-apsp \- checked all-pairs shortest paths in the CONGEST model
.SH SYNOPSIS
.B congest-apsp
.I COMMAND
.RI [ ARGUMENTS ]
.SH DESCRIPTION
Runs Agarwal and Ramachandran's deterministic algorithm (arXiv:2005.09588) message by message on
a simulated network, counts its rounds, checks each statement of the paper as it goes, and
compares every distance with Dijkstra's.
.SH COMMANDS
)";
  for (const Command& command : commands) {
    std::cout << ".SS " << command.name;
    for (const Flag& flag : command.flags) {
      if (!is_positional(flag)) continue;
      std::cout << ' ' << (flag.is_required ? flag.usage : fmt::format("[{}]", flag.usage));
    }
    std::cout << '\n' << roff(command.help) << ".\n";
    for (const Flag& flag : command.flags) {
      std::cout << fmt::format(".TP\n.B {}\n{}\n", roff(flag.usage), roff(flag.help));
    }
  }
  std::cout << R"(.SH EXIT STATUS
0 if everything held, 1 if a check failed, 2 for bad usage or input.
.SH EXAMPLE
.nf
congest\-apsp generate grid \-\-nodes 100 | congest\-apsp solve \- \-\-output table.csv
)";
}

void write_completion(const std::vector<Command>& commands) {
  std::string names;
  std::string cases;
  for (const Command& command : commands) {
    names += command.name + ' ';
    std::string flags;
    for (const Flag& flag : command.flags) {
      if (!is_positional(flag)) flags += names_of(flag) + ' ';
      if (flag.choices.empty()) continue;
      std::string choices;
      for (const std::string_view choice : flag.choices) choices += fmt::format("{} ", choice);
      // A positional choice comes first, right after the command.
      const std::string names_before = is_positional(flag) ? command.name : names_of(flag);
      const std::string before = names_before.substr(names_before.rfind(' ') + 1);
      cases += fmt::format("    {}:{}:*) words='{}' ;;\n", command.name, before, choices);
    }
    cases += fmt::format("    {}:*:-*) words='{}--help' ;;\n", command.name, flags);
  }
  std::cout << fmt::format(R"(# Bash completion for congest-apsp.
_congest_apsp() {{
  local words=''
  case ${{COMP_WORDS[1]}}:$3:$2 in
{}  esac
  if ((COMP_CWORD == 1)); then words='{}--help --version'; fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
}}
complete -o default -F _congest_apsp congest-apsp
)",
                           cases, names);
}

}  // namespace
}  // namespace congest::cli

int main(int argc, char** argv) {
  using namespace congest::cli;
  const std::string_view what = argc == 2 ? argv[1] : "";
  if (what != "manual" && what != "completion") {
    std::cerr << "usage: describe-commands manual|completion\n";
    return 2;
  }
  (what == "manual" ? write_manual : write_completion)(all_commands());
  return std::cout.flush() ? 0 : 2;
}
