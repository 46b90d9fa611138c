#include "report/page/message_log.hpp"

#include <zlib.h>

#include <algorithm>
#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/transform_width.hpp>
#include <new>

namespace congest {

void log_round(std::vector<StepMessages>& log, const MessagesSent& event, std::size_t most_bytes) {
  auto entry = std::ranges::find(log, event.step, &StepMessages::step);
  if (entry != log.end() && !entry->whole) return;
  const std::vector<SentMessage> messages = event.messages();
  if (messages.empty()) return;
  if (entry == log.end()) entry = log.insert(entry, {std::string(event.step)});
  std::string& text = entry->rounds;
  entry->whole = text.size() < most_bytes;
  if (!entry->whole) return;

  text += std::to_string(event.round);
  for (auto message = messages.begin(); message != messages.end();) {
    const SentMessage& first = *message;
    text.append(";").append(std::to_string(first.sender));
    for (char mark = ':'; message != messages.end() && message->sender == first.sender &&
                          message->words == first.words;
         ++message, mark = ',') {
      text.append(1, mark).append(std::to_string(message->receiver));
    }
    text += ':';
    for (std::size_t word = 0; word < first.size; ++word) {
      text.append(word == 0 ? "" : " ").append(first.words[word].digits());
    }
  }
  text += '\n';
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
