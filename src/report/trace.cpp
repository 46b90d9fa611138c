#include "report/trace.hpp"

#include <fmt/format.h>

#include <memory>
#include <ostream>
#include <string>

#include "io/text/escape.hpp"

namespace congest {

void write_trace(std::ostream& out, Observer& observer) {
  out << "round,step,sender,receiver,words\n";
  const auto names = std::make_shared<std::vector<std::string>>();
  observer.on<RunStarted>([names](const RunStarted& event) {
    const Graph& graph = event.component.graph;
    names->resize(graph.size());
    for (NodeId node = 0; node < graph.size(); ++node) (*names)[node] = csv_field(graph.name(node));
  });
  observer.on<MessagesSent>([names, &out](const MessagesSent& event) {
    const std::string start = fmt::format("{},{},", event.round, csv_field(event.step));
    std::string rows;
    for (const auto& [sender, receiver, words, size] : event.messages()) {
      rows.append(start).append((*names)[sender]).append(",").append((*names)[receiver]) += ',';
      for (std::size_t i = 0; i < size; ++i) rows.append(i == 0 ? "" : " ") += words[i].digits();
      rows += '\n';
    }
    out << rows;
  });
}

}  // namespace congest
