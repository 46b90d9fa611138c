/// @file
/// The global view, for checks and for reading off results. No algorithm may include this.
#pragma once

#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

#include "network.hpp"

namespace congest {

/// The values of all nodes, by id. Outside a cluster it copies nothing, and lasts as long as the
/// PerNode that it shows.
template <class Value>
class Snapshot {
 public:
  /// The number of nodes.
  [[nodiscard]] NodeId size() const { return size_; }
  /// The value at a node.
  const Value& operator[](NodeId node) const {
    return local_ != nullptr ? detail::Access::at(*local_, node) : gathered_[node].value;
  }
  /// A copy of the values.
  [[nodiscard]] std::vector<Value> to_vector() const {
    std::vector<Value> values;
    values.reserve(size_);
    for (NodeId node = 0; node < size_; ++node) values.push_back((*this)[node]);
    return values;
  }

 private:
  friend struct Inspector;
  struct Cell {
    Value value;
  };

  NodeId size_ = 0;
  const PerNode<Value>* local_ = nullptr;
  std::vector<Cell> gathered_;
};

/// Looks into a network from outside the model.
struct Inspector {
  /// Whether the nodes are spread over several processes, so that a snapshot must be gathered.
  static bool is_spread(const Network& network) { return network.topology_.cluster != nullptr; }

  /// Shows `watcher` every message from now on, one round at a time.
  static void tap(Network& network, std::function<void(const MessagesSent&)> watcher) {
    network.tap_ = std::move(watcher);
  }

  /// The value at one node, which this process must hold. It gathers nothing.
  static auto& value_at(const Network& network, auto& values, NodeId node) {
    return detail::Access::at(values, node - network.topology_.first);
  }

  /// The values of all nodes. In a cluster, every process must ask, and each gets a copy.
  template <class Value>
  static Snapshot<Value> snapshot(const Network& network, const PerNode<Value>& values) {
    const detail::Topology& topology = network.topology_;
    Snapshot<Value> all;
    all.size_ = topology.size;
    if (topology.cluster == nullptr) {
      all.local_ = &values;
      return all;
    }
    Bytes mine;
    for (NodeId site = 0; site < topology.held; ++site) {
      detail::encode(mine, topology.first + site);
      detail::encode(mine, detail::Access::at(values, site));
    }
    std::vector<Bytes> slices(topology.processes, mine);
    topology.cluster->exchange(slices);
    all.gathered_.resize(topology.size);
    for (std::string_view slice : slices) {
      while (!slice.empty()) {
        NodeId node = 0;
        detail::decode(slice, node);
        detail::decode(slice, all.gathered_[node].value);
      }
    }
    return all;
  }

  /// Moves out the values of this process's nodes, by id; the other nodes' are left as `Value{}`.
  template <class Value>
  static std::vector<Value> take(const Network& network, PerNode<Value> values) {
    std::vector<Value> taken(network.size());
    for (NodeId site = 0; site < network.topology_.held; ++site) {
      taken[network.topology_.first + site] = std::move(detail::Access::at(values, site));
    }
    return taken;
  }
};

/// Shows the values of all nodes; see Inspector::snapshot.
/// @param network The network that holds the values.
/// @param values One at each node. They must outlive the snapshot.
template <class Value>
Snapshot<Value> inspect(const Network& network, const PerNode<Value>& values) {
  return Inspector::snapshot(network, values);
}

}  // namespace congest
