/// @file
/// Reads off the links what each node sends during one protocol, so that no node program has to
/// keep a record for the checks.
#pragma once

#include <memory>
#include <optional>
#include <utility>

#include "../checker.hpp"

namespace congest::check {

/// From each `Start` event to the next `End` event, keeps a `Record` for each sender.
///
/// `hear(record, start, message, round)` is called for each message but the termination wave's.
/// With `once_per_round`, it is called for only one of the messages that a node sends in a round.
/// At the end, `report(start, end, records, rounds)` is called. Rounds count from the start.
template <class Start, class End, class Record>
void log_links(RunChecker& checker, bool once_per_round, auto hear, auto report) {
  struct Log {
    std::optional<Start> start;
    Round start_clock = 0;
    PerNode<Record> records;
  };
  const auto log = std::make_shared<Log>();
  checker.on<Start>([log, &checker](const Start& start) {
    log->start.emplace(start);
    log->start_clock = checker.network().clock();
    log->records = checker.network().per_node<Record>();
  });
  checker.on<MessagesSent>([=, &checker](const MessagesSent& event) {
    if (!log->start) return;
    NodeId previous = no_node;
    for (const SentMessage& message : event.messages()) {
      if (message.words[0] == no_node) continue;
      if (std::exchange(previous, message.sender) == message.sender && once_per_round) continue;
      hear(Inspector::value_at(checker.network(), log->records, message.sender), *log->start,
           message, event.round - log->start_clock);
    }
  });
  checker.on<End>([=, &checker](const End& end) {
    if (!log->start) return;
    const Start start = *log->start;
    log->start.reset();
    auto records = std::exchange(log->records, {});
    report(start, end, records, checker.network().clock() - log->start_clock);
  });
}

}  // namespace congest::check
