#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <iostream>
#include <memory>
#include <nlohmann/json.hpp>
#include <sstream>

#include "check/catalogue.hpp"
#include "cli/commands.hpp"
#include "cli/machine_proofs.hpp"

namespace congest::cli {
namespace {

struct ClaimsOptions {
  std::optional<std::string> id;
  bool json = false;
};

// Null unless the statement is machine-proved.
nlohmann::json coq_of(const Statement& statement) {
  static const auto record = nlohmann::json::parse(machine_proofs());
  return record.value(std::string(statement.id), nlohmann::json());
}

// Characters, not bytes: the claims are full of Greek.
std::size_t width_of(std::string_view text) {
  return std::ranges::count_if(text, [](unsigned char byte) { return (byte & 0xC0U) != 0x80U; });
}

void print_wrapped(std::string_view label, std::string_view text) {
  constexpr std::size_t line_width = 80;
  std::string line(label);
  std::istringstream words{std::string(text)};
  for (std::string word; words >> word;) {
    if (width_of(line) + 1 + width_of(word) > line_width) {
      std::cout << std::exchange(line, std::string(label.size(), ' ')) << '\n';
    }
    line += (line.empty() ? "" : " ") + word;
  }
  std::cout << line << '\n';
}

void print_statement(const Statement& statement) {
  std::cout << fmt::format("{} {}: {}\n", statement.kind, statement.id, statement.name);
  print_wrapped("  claim    ", statement.claim);
  print_wrapped("  premise  ", statement.premise);
  print_wrapped("  paper    ", statement.difference);
  if (!statement.depends_on.empty()) {
    print_wrapped("  uses     ", fmt::format("{}", fmt::join(statement.depends_on, ", ")));
  }
  print_wrapped("  proof    ", statement.note);
  const nlohmann::json coq = coq_of(statement);
  if (coq.is_null()) {
    print_wrapped("  status   ", "not checked by a machine");
    return;
  }
  std::cout << fmt::format("  status    machine-proved: {} in proofs-notes/coq/{}\n\n",
                           coq.value("theorem", ""), coq.value("file", ""));
  std::istringstream lines(coq.value("claim", ""));
  for (std::string line; std::getline(lines, line);) std::cout << "    " << line << '\n';
}

void print_text(std::span<const Statement> statements) {
  std::string_view group;
  for (const Statement& statement : statements) {
    if (statements.size() > 1 && std::exchange(group, statement.group) != statement.group) {
      std::cout << "== " << group << " ==\n\n";
    }
    print_statement(statement);
    std::cout << '\n';
  }
  print_wrapped("", catalogue_notation);
}

void print_json(std::span<const Statement> statements) {
  nlohmann::ordered_json all;
  for (const Statement& statement : statements) {
    all.push_back({{"id", statement.id},
                   {"kind", statement.kind},
                   {"group", statement.group},
                   {"name", statement.name},
                   {"claim", statement.claim},
                   {"premise", statement.premise},
                   {"difference", statement.difference},
                   {"depends_on", statement.depends_on},
                   {"note", statement.note},
                   {"coq", coq_of(statement)}});
  }
  const nlohmann::ordered_json document{{"notation", catalogue_notation}, {"statements", all}};
  std::cout << document.dump(2) << '\n';
}

Status print_claims(const ClaimsOptions& options) {
  const auto chosen = options.id ? std::span(&statement_named(*options.id), 1) : catalogue();
  (options.json ? print_json : print_text)(chosen);
  return Status::ok;
}

}  // namespace

Command claims_command() {
  const auto options = std::make_shared<ClaimsOptions>();
  return {"claims",
          "Print the paper's statements as they are implemented and checked",
          {
              text_flag("ID", "One statement, such as 4.6 or A.15 (default: all)", options->id),
              switch_flag("--json", "Print JSON", options->json),
          },
          [options] { return print_claims(*options); }};
}

}  // namespace congest::cli
