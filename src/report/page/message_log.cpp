#include "report/page/message_log.hpp"

#include <zlib.h>

#include <algorithm>
#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/transform_width.hpp>
#include <new>
#include <utility>

namespace congest {

MessageLog::Running& MessageLog::running(const MessagesSent& event) {
  const auto known = running_.find(&event.engine);
  if (known != running_.end() && event.engine.round() > 1) return known->second;

  auto step = std::ranges::find(steps_, event.step, &StepMessages::step);
  if (step == steps_.end()) step = steps_.insert(step, {std::string(event.step)});
  const auto sources =
      source_lists_.try_emplace({event.sources.begin(), event.sources.end()}, source_lists_.size());
  // A protocol of no rounds has the same first round as the next one, and gives way to it.
  if (!runs_.empty() && runs_.back().first_round == event.round &&
      runs_.back().last_busy_round == 0) {
    runs_.pop_back();
    std::erase_if(running_, [&](const auto& entry) { return entry.second.run == runs_.size(); });
  }
  runs_.push_back({event.round, 0, static_cast<std::size_t>(step - steps_.begin()), &event.protocol,
                   sources.first->second, dropped_bits_});
  return running_[&event.engine] = {runs_.size() - 1};
}

void MessageLog::add(const MessagesSent& event) {
  Running& current = running(event);
  const Count so_far = event.engine.traffic().messages;
  if (std::exchange(current.messages, so_far) == so_far) return;
  ProtocolRun& run = runs_[current.run];
  run.last_busy_round = event.round;
  StepMessages& step = steps_[run.step];
  if (step.cut_at) return;

  const std::vector<SentMessage> messages = event.messages();
  std::string line = std::to_string(event.round) + ',' + std::to_string(current.run);
  for (auto message = messages.begin(); message != messages.end();) {
    const SentMessage& first = *message;
    line.append(";").append(std::to_string(first.sender));
    for (char mark = ':'; message != messages.end() && message->sender == first.sender &&
                          message->words == first.words;
         ++message, mark = ',') {
      line.append(1, mark).append(std::to_string(message->receiver));
    }
    line += ':';
    append_words(line, first, event.protocol);
  }
  line += '\n';
  if (run.step < most_steps && step.rounds.size() + line.size() <= bytes_per_step_) {
    step.rounds += line;
  } else {
    step.cut_at = event.round;
  }
}

void MessageLog::append_words(std::string& text, const SentMessage& message,
                              const ProtocolDescription& protocol) const {
  static_assert(no_node == Label::no_path);
  const auto is_none = [&](std::size_t word) { return message.words[word] == Weight(no_node); };
  if (protocol.has_termination_wave && is_none(0)) {
    text.append("- ").append(message.words[1].digits());
    return;
  }
  // A word that has no declared name counts as a number.
  const auto kind_of = [&](std::size_t word) { return protocol.fields.words[word].kind; };
  bool has_no_path = false;
  for (std::size_t word = 0; word < message.size; ++word) {
    has_no_path = has_no_path || (kind_of(word) == FieldKind::hops && is_none(word));
  }
  for (std::size_t word = 0; word < message.size; ++word) {
    if (word > 0) text += ' ';
    const bool is_distance = kind_of(word) == FieldKind::distance;
    if (is_distance ? has_no_path : kind_of(word) != FieldKind::number && is_none(word)) {
      text += '-';
    } else if (is_distance && dropped_bits_ == 0) {
      format_.append(text, message.words[word]);
    } else {
      text += message.words[word].digits();
    }
  }
}

std::string packed(const std::string& text) {
  uLongf size = compressBound(text.size());
  std::vector<Bytef> bytes(size);
  if (compress(bytes.data(), &size, reinterpret_cast<const Bytef*>(text.data()), text.size()) !=
      Z_OK) {
    throw std::bad_alloc();  // With that much room, nothing else can fail.
  }
  namespace iterators = boost::archive::iterators;
  using Base64 = iterators::base64_from_binary<iterators::transform_width<const Bytef*, 6, 8>>;
  return {Base64(bytes.data()), Base64(bytes.data() + size)};
}

}  // namespace congest
