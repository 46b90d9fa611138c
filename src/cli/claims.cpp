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
#include "cli/proof_notes.hpp"
#include "io/text/text.hpp"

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

std::string property_command(std::string_view id) { return fmt::format("./run property {}", id); }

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
  std::cout << "  run       " << property_command(statement.id) << '\n';
  const nlohmann::json coq = coq_of(statement);
  if (coq.is_null()) {
    print_wrapped("  status   ", "not checked by a machine");
    return;
  }
  std::cout << fmt::format("  status    machine-proved: {} in proofs-notes/coq/{}\n",
                           coq.value("theorem", ""), coq.value("file", ""));
  if (coq.contains("constants")) {
    std::cout << (coq["constants"] == "any" ? "            for any ε and δ up to 1/12\n"
                                            : "            for ε = δ = 1/12 only\n");
  }
  std::cout << '\n';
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
                   {"command", property_command(statement.id)},
                   {"coq", coq_of(statement)}});
  }
  const nlohmann::ordered_json document{{"notation", catalogue_notation}, {"statements", all}};
  std::cout << document.dump(2) << '\n';
}

void print_entry(const NoteEntry& entry) {
  std::cout << fmt::format("{} {}{}{}\n", entry.kind, entry.id, entry.name.empty() ? "" : ": ",
                           entry.name);
  for (const auto& [label, text] : entry.paragraphs) {
    // A command stays on one line, so that it can be copied.
    if (label == "run") {
      std::cout << "  run       " << text << '\n';
    } else {
      print_wrapped(fmt::format("  {:<9}", label), text);
    }
  }
  print_wrapped("  note     ", entry.file);
}

void print_entry_as_json(const NoteEntry& entry) {
  nlohmann::ordered_json json{{"id", entry.id}, {"kind", entry.kind}, {"name", entry.name}};
  std::string key;
  for (const auto& [label, text] : entry.paragraphs) {
    if (!label.empty()) key = label == "run" ? "command" : label;
    json[key] = label.empty() ? json[key].get<std::string>() + "\n" + text : text;
  }
  json["note"] = entry.file;
  std::cout << json.dump(2) << '\n';
}

Status print_claims(const ClaimsOptions& options) {
  if (options.id && std::ranges::count(catalogue(), *options.id, &Statement::id) == 0) {
    auto entry = entry_named(*options.id);
    if (!entry) {
      throw UsageError("there is no statement " + io::quote(*options.id) +
                       "; ids look like 4.6, A.15, E1 or hitting-z");
    }
    if (entry->kind == "Invariant")
      entry->paragraphs.emplace_back("run", property_command(entry->id));
    (options.json ? print_entry_as_json : print_entry)(*entry);
    return Status::ok;
  }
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
              text_flag("ID",
                        "A statement (4.6), an erratum (E1) or an invariant (hitting-z) (default: "
                        "all statements)",
                        options->id),
              switch_flag("--json", "Print JSON", options->json),
          },
          [options] { return print_claims(*options); }};
}

}  // namespace congest::cli
