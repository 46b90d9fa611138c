/// @file
/// The CONGEST simulator.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "../graph/graph.hpp"
#include "cost.hpp"
#include "field_names.hpp"
#include "knowledge.hpp"
#include "node.hpp"
#include "prefetching.hpp"
#include "topology.hpp"

namespace congest {

/// The end of a round in which some node was awake, for Inspector::tap. Not a stable interface.
struct MessagesSent {
  std::string_view step;                ///< As given to Network::begin_step.
  Round round;                          ///< From 1 at the network's first.
  const detail::Scheduler& engine;      ///< Has them until the round is over.
  const ProtocolDescription& protocol;  ///< What the running protocol has declared.
  std::span<const NodeId> sources;      ///< Those of the current SourceScope, if there is one.

  /// What this process's nodes sent, by sender and then receiver. Only asking costs time.
  [[nodiscard]] std::vector<SentMessage> messages() const { return engine.sent_now(); }
};

/// A named function as a node program, as in `network.locally(local<function>, ...)`.
template <auto Function>
inline constexpr auto local = [](auto&&... shares) { return Function(shares...); };

/// A synchronous network in which a node sends at most one message of four words over each link
/// in each round. It runs protocols one after another and counts their rounds and messages.
///
/// A protocol is a type without data that has a `Message` and a static `step`. The step gets the
/// Node, then its share of each argument of run(): its own value of a PerNode, a Writer for a
/// Bulletin, and anything else read-only.
///
/// A word has at most Bandwidth::word_limit_bits bits. By default a wider one brings a warning on
/// standard error; see enforce_word_limit().
///
/// @code
/// struct Flood {
///   struct Message {};
///   static void step(Node<Message>& node, bool& reached) {
///     if (reached || (node.id() != 0 && node.inbox().empty())) return;
///     reached = true;
///     if (node.round() < node.network_size()) node.send_to_all({});
///   }
/// };
/// Network network(graph);
/// auto reached = network.per_node(false);
/// network.run<Flood>(network.size() - 1, reached);
/// @endcode
class Network {
 public:
  /// The network of `graph`. With a `cluster`, this process holds a slice of the nodes; exactly
  /// the processes whose numbers are below the number of nodes take part, and make the same calls.
  /// @throws std::invalid_argument if the graph has no node.
  explicit Network(const Graph& graph, Cluster* cluster = nullptr);
  Network(const Network&) = delete;
  Network& operator=(const Network&) = delete;
  ~Network() = default;

  /// The number of nodes, n.
  [[nodiscard]] NodeId size() const { return topology_.size; }
  /// The rounds so far.
  [[nodiscard]] Round clock() const { return clock_ + lent_; }
  /// The rounds so far, without those that a Race in progress has given to the other side.
  [[nodiscard]] Round own_clock() const { return clock_; }

  /// Empty state for each node.
  template <class Value>
  [[nodiscard]] PerNode<Value> per_node() const {
    const Value empty = {};
    return {topology_.held, empty};
  }
  /// State for each node, all starting from `value`.
  template <class Value>
  [[nodiscard]] PerNode<Value> per_node(const Value& value) const {
    static_assert(!detail::Reach<false>::of<Value>(),
                  "a node program may not be given the graph or the network");
    return {topology_.held, value};
  }

  /// A local step, which costs no round: calls `program(NodeView, shares...)` at each node.
  /// Returns the results as a PerNode, if there are any.
  /// @param program A function without captures, or `local<function>`.
  /// @param arguments What each node gets a share of, as in run().
  template <class Program, class... Arguments>
  auto locally(Program program, Arguments&&... arguments) const {
    static_assert(std::is_empty_v<Program>, "a node program may not capture anything");
    const auto at = [&](NodeId site) {
      return program(topology_.view(site), detail::Access::at(arguments, site)...);
    };
    using Result = decltype(at(0));
    if constexpr (std::is_void_v<Result>) {
      for (NodeId site = 0; site < topology_.held; ++site) at(site);
    } else {
      PerNode<Result> results;
      results.cells_.reserve(topology_.held);
      for (NodeId site = 0; site < topology_.held; ++site) results.cells_.push_back({at(site)});
      return results;
    }
  }

  /// Runs a protocol for a number of rounds that every node knows. A last step, numbered
  /// `rounds + 1`, hands over the last round's messages; nothing may be sent in it.
  /// @param rounds How long the protocol runs.
  /// @param arguments What each node's step gets a share of.
  /// @throws ModelViolation
  template <class Protocol, class... Arguments>
  void run(Round rounds, Arguments&&... arguments) {
    using Message = typename Protocol::Message;
    static_assert(std::is_empty_v<Protocol>, "a protocol keeps its state in PerNode arguments");
    detail::MessageBuffers<Message> scheduler(topology_, words_, clock(), rounds);
    for (Count busy_rounds = 1;; ++busy_rounds) {
      step_awake_nodes<Protocol>(scheduler, arguments...);
      if (tap_) show_messages(scheduler, detail::description_of<Protocol>);
      const bool goes_on = scheduler.advance();
      if (after_round_) after_round_(scheduler);
      if (!goes_on) break;
      if (busy_rounds % rounds_between_reports == 0) report(scheduler);
    }
    record_cost(scheduler, scheduler.round() - 1);
  }

  /// Runs a protocol until all nodes call Node::halt, which they must do in the same round.
  /// @throws ModelViolation also if the network falls silent before that.
  template <class Protocol, class... Arguments>
  void run_until_halted(Arguments&&... arguments) {
    run<Protocol>(detail::never, arguments...);
  }

  /// An empty Bulletin, for a broadcast to fill.
  template <class Item>
  [[nodiscard]] Bulletin<Item> bulletin() const {
    return Bulletin<Item>(topology_.held);
  }
  /// The items that all nodes have written. @throws ModelViolation if a node missed one.
  template <class Item>
  [[nodiscard]] Common<std::vector<Item>> agree(Bulletin<Item> bulletin) const {
    std::uint64_t digest = 0;
    if (topology_.cluster != nullptr) digest = hash_items(bulletin.items_);
    require_agreement(bulletin.written_, bulletin.items_.size(), digest);
    return Common<std::vector<Item>>(std::move(bulletin.items_));
  }

  /// Books what follows under `name`, adding to an earlier step of that name.
  void begin_step(std::string_view name);
  /// The cost so far. It is for reports: no node knows it, so no algorithm may ask.
  [[nodiscard]] Cost cost() const;
  /// The size of the words and the load of the links so far. Like cost(), it is for reports, and
  /// in a cluster every process must ask.
  [[nodiscard]] Bandwidth bandwidth() const;
  /// From now on, a word past the limit is a ModelViolation; with `false`, it is a warning again.
  void enforce_word_limit(bool enforce = true) { words_.is_enforced = enforce; }
  /// Raises the limit on a word for nodes whose ids go up to `greatest`, in place of n − 1.
  void allow_ids_up_to(const Weight& greatest);
  /// Calls `progress` from time to time during runs.
  void report_to(Progress progress) { progress_ = std::move(progress); }

 private:
  friend struct Inspector;
  friend class Race;
  friend class SourceScope;
  static constexpr Count rounds_between_reports = 4096;
  // Enough for many fetches to overlap, and few enough for their lines to stay near.
  static constexpr std::size_t steps_per_batch = 48;

  template <class Protocol, class... Arguments>
  static void step_awake_nodes(detail::Scheduler& scheduler, Arguments&... arguments) {
    step_each<Protocol>(scheduler, detail::Access::shares_of(arguments)...);
  }
  // Flattened, so that the node stays in registers and sending costs no call.
  template <class Protocol, class... Shares>
  [[gnu::flatten, gnu::noinline]] static void step_each(detail::Scheduler& scheduler,
                                                        Shares... shares) {
    using Message = typename Protocol::Message;
    const detail::Topology& topology = scheduler.topology();
    detail::RoundContext context{scheduler.state_, scheduler, topology.sites.data(), topology.first,
                                 topology.size};
    const auto awake = scheduler.awake();
    const auto step = [&](std::span<const std::uint32_t> sites) {
      for (const std::uint32_t site : sites) {
        Node<Message> node(context, site);
        Protocol::step(node, shares[site]...);
      }
    };
    constexpr bool has_tables =
        (detail::TableBySource<std::remove_cvref_t<decltype(shares[0])>> || ...);
    if constexpr (detail::NamesSource<Message> && has_tables) {
      // Where nearly all are awake, the processor sees by itself which links come next.
      const bool sparse = 10 * awake.size() < 9 * std::size_t{topology.held};
      for (auto rest = awake; !rest.empty();) {
        const auto batch = rest.first(std::min(steps_per_batch, rest.size()));
        for (const std::uint32_t site : batch) {
          const auto inbox = context.arrived[site].mail<Message>();
          for (const auto mail : inbox) {
            (detail::prefetch_entry(shares[site], mail.message.source), ...);
          }
          (detail::prefetch_front(shares[site]), ...);
          if (sparse) detail::prefetch_links(context.sites[site], inbox);
        }
        // The address of digits is known only once their entry has come.
        for (const std::uint32_t site : topology.large_weights ? batch : batch.first(0)) {
          for (const auto mail : context.arrived[site].mail<Message>()) {
            (detail::prefetch_digits(shares[site], mail.message.source), ...);
          }
        }
        step(batch);
        rest = rest.subspan(batch.size());
      }
    } else {
      step(awake);
    }
    scheduler.state_.waking_end = context.waking_end;
    scheduler.state_.outbox_end = context.outbox_end;
    scheduler.state_.traffic = context.traffic;
    scheduler.state_.wide_bits = context.wide_bits;
  }
  template <class Item>
  static std::uint64_t hash_items(const std::vector<Item>& items) {
    std::uint64_t digest = items.size();
    for (const Item& item : items) digest = hash_words(digest, item);
    return digest;
  }
  void require_agreement(const std::vector<std::size_t>& written, std::size_t items,
                         std::uint64_t digest) const;
  [[nodiscard]] std::string_view step_name() const;
  void report(const detail::Scheduler& run) const;
  void show_messages(const detail::Scheduler& run, const ProtocolDescription& protocol) const;
  void record_cost(const detail::Scheduler& run, Round rounds);

  detail::Topology topology_;
  detail::WordSizes words_;
  Round clock_ = 0;
  Round lent_ = 0;
  detail::Traffic traffic_;
  std::vector<StepCost> steps_;
  std::size_t step_ = 0;
  std::vector<NodeId> sources_;
  Progress progress_;
  std::function<void(const MessagesSent&)> tap_;
  std::function<void(detail::Scheduler&)> after_round_;
};

/// While it lives, the protocols that run on a network work for these sources, or roots. That tells
/// the page of a run whose search a round belongs to, and which node a FieldKind::source stands
/// for. No node can see it, and an algorithm need not use it.
class SourceScope {
 public:
  /// Begins the scope.
  SourceScope(Network& network, std::vector<NodeId> sources)
      : network_(network), outer_(std::exchange(network.sources_, std::move(sources))) {}
  SourceScope(const SourceScope&) = delete;
  SourceScope& operator=(const SourceScope&) = delete;
  /// Returns to the scope around this one.
  ~SourceScope() { network_.sources_ = std::move(outer_); }

 private:
  Network& network_;
  std::vector<NodeId> outer_;
};

}  // namespace congest
