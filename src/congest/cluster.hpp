/// @file
/// The processes that share one network, and the bytes that pass between them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "../graph/weight.hpp"
#include "fields.hpp"

namespace congest {

/// What one process hands to another.
using Bytes = std::string;

/// Another process of a Cluster cannot go on.
class ClusterFailure : public std::runtime_error {
 public:
  /// `what` says which process, and why.
  ClusterFailure(const std::string& what, bool check_failed)
      : std::runtime_error(what), check_failed_(check_failed) {}
  /// Whether a check failed there; else it ran out of something.
  [[nodiscard]] bool check_failed() const { return check_failed_; }

 private:
  bool check_failed_;
};

/// A group of processes that run the same driver, each on a slice of the nodes.
class Cluster {
 public:
  Cluster() = default;
  Cluster(const Cluster&) = delete;
  Cluster& operator=(const Cluster&) = delete;
  virtual ~Cluster() = default;

  /// This process's number, from 0.
  [[nodiscard]] virtual std::uint32_t process() const = 0;
  /// The number of processes.
  [[nodiscard]] virtual std::uint32_t processes() const = 0;
  /// Sends `buffers[r]` to process r and replaces it by what r sent here. Exactly the processes
  /// below `buffers.size()` take part, and all of them must. @throws ClusterFailure
  virtual void exchange(std::vector<Bytes>& buffers) = 0;
};

namespace detail {

/// Whether a type is a std::vector or a std::string.
template <class Value>
concept Sequence = requires(Value& value) { value.resize(0); };

/// Appends an integer, a Weight, or any sequence or plain struct of those.
template <class Value>
void encode(Bytes& bytes, const Value& value) {
  if constexpr (std::is_integral_v<Value> || std::is_enum_v<Value>) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
  } else if constexpr (std::is_same_v<Value, Weight>) {
    encode(bytes, value.is_word() ? value.word() : ~std::uint64_t{0});
    if (!value.is_word()) encode(bytes, value.digits());
  } else if constexpr (Sequence<Value>) {
    encode(bytes, value.size());
    for (const auto& element : value) encode(bytes, element);
  } else {
    for_each_field(value, [&](const auto& field) { encode(bytes, field); });
  }
}

/// Takes from the front of `bytes` what encode() wrote.
template <class Value>
void decode(std::string_view& bytes, Value& value) {
  if constexpr (std::is_integral_v<Value> || std::is_enum_v<Value>) {
    std::memcpy(&value, bytes.data(), sizeof value);
    bytes.remove_prefix(sizeof value);
  } else if constexpr (std::is_same_v<Value, Weight>) {
    std::uint64_t word = 0;
    decode(bytes, word);
    std::string digits;
    if (word == ~std::uint64_t{0}) decode(bytes, digits);
    value = digits.empty() ? Weight(word) : Weight::from_digits(digits);
  } else if constexpr (Sequence<Value>) {
    std::size_t size = 0;
    decode(bytes, size);
    value.resize(size);
    for (auto& element : value) decode(bytes, element);
  } else {
    for_each_field(value, [&](auto& field) { decode(bytes, field); });
  }
}

/// Gives each of the first `processes` the `value` of every one, by process.
template <class Value>
std::vector<Value> gather_everywhere(Cluster& cluster, std::uint32_t processes,
                                     const Value& value) {
  Bytes mine;
  encode(mine, value);
  std::vector<Bytes> buffers(processes, mine);
  cluster.exchange(buffers);
  std::vector<Value> values(processes);
  for (std::uint32_t process = 0; process < processes; ++process) {
    std::string_view bytes = buffers[process];
    decode(bytes, values[process]);
  }
  return values;
}

}  // namespace detail
}  // namespace congest
