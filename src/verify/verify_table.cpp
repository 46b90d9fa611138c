#include "verify/verify_table.hpp"

#include <algorithm>
#include <stdexcept>
#include <tuple>
#include <utility>
#include <vector>

#include "io/text/escape.hpp"
#include "verify/by_component.hpp"
#include "verify/node_set.hpp"
#include "verify/row_judge.hpp"

namespace congest {
namespace {

constexpr std::uint64_t pairs_between_reports = 4096;

// The rows from one source.
struct SourceRows {
  NodeSet seen;  // The targets.
  std::vector<io::TableClaim> waiting;
  std::vector<bool> reachable;  // By place in the component, once a row has a mark for no path.
  NodeId others = 0;            // The targets seen, but for the source itself.
  bool tried = false;           // To certify it before it is complete.
  bool settled = false;
};

// Judges a table under one order of the nodes.
class Verifier {
 public:
  Verifier(const Graph& graph, const io::TableReader& table, const VerifyOptions& options)
      : options_(&options),
        has_hops_(table.has(io::TableColumn::hops)),
        has_via_(table.has(io::TableColumn::via)),
        components_(graph),
        judge_(graph, table, options),
        sources_(graph.size(), {NodeSet(graph.size())}) {}

  // Past a fault that a flag would lift, it goes on, to learn whether that holds for all faults.
  [[nodiscard]] bool hopeless() const { return verdict_.wrong && !verdict_.accepted_with; }

  void take(io::TableRow row) {
    if (hopeless()) return;
    if (!row.mark.empty() && row.misfit.empty() && !has_path(row.source, row.target)) {
      row.route = {0, Label::no_path, row.route.via};
      row.divisor = 0;
      row.path_misfit = row.misfit_without_path;
      if (verdict_.no_path_mark.empty()) verdict_.no_path_mark = printable(row.mark);
    }
    add(row);
  }

  // The rest of the file is no table. Says whether there is a wrong row to report instead.
  bool give_up() {
    verdict_.accepted_with.reset();
    return verdict_.wrong.has_value();
  }

  TableVerdict conclude() {
    const bool complete = !hopeless();
    for (NodeId source = 0; source < sources_.size(); ++source) finish(source, complete);
    return verdict_;
  }

 private:
  [[nodiscard]] bool distances_only() const { return !has_hops_ && !has_via_; }

  // This only chooses how a mark is read. The certificate still has to confirm the choice.
  bool has_path(NodeId source, NodeId target) {
    if (!components_.joins(source, target)) return false;
    std::vector<bool>& reachable = sources_[source].reachable;
    if (reachable.empty()) {
      const std::vector<Route>& truth = components_.true_routes(source);
      for (const NodeId node : components_.of(source).nodes) {
        reachable.push_back(truth[node].reachable());
      }
    }
    return reachable[components_.place_of(target)];
  }

  void add(const io::TableRow& row) {
    ++verdict_.rows;
    if (!row.misfit.empty()) {
      reject(row.line, {row.misfit});
      return;
    }
    SourceRows& rows = sources_[row.source];
    if (!rows.seen.insert(row.target)) {
      reject(row.line, {"a second row " + judge_.pair_name(row.source, row.target)});
      return;
    }
    if (!row.path_misfit.empty())
      reject(row.line, {row.path_misfit, AcceptingOptions{.distances_only = true}});
    if (row.source != last_source_) leave(std::exchange(last_source_, row.source));

    // A settled source has taken its missing rows for these.
    const Route blank = row.source == row.target ? Route{0, 0} : Route{};
    if (!rows.settled || row.route != blank) rows.waiting.push_back(row);
    has_diagonal_ = has_diagonal_ || row.source == row.target;
    if (row.source != row.target && ++rows.others + 1 == sources_.size() && !rows.settled)
      settle(row.source);
  }

  // Where unreachable pairs have no rows, the first row from another source may end this one's.
  void leave(NodeId source) {
    if (source == no_node || !distances_only() || sources_[source].settled) return;
    if (!std::exchange(sources_[source].tried, true)) certify(source);
  }

  void settle(NodeId source) {
    if (certify(source)) return;
    if (!compare(source, true) && !options_->tolerance) {
      throw std::logic_error("the certificate rejects routes that the oracle confirms");
    }
  }

  void finish(NodeId source, bool complete) {
    SourceRows& rows = sources_[source];
    if (hopeless()) {
      // Rows that still wait for the rest of their source may hold an earlier fault.
      const std::size_t first = verdict_.wrong->line;
      if (!rows.waiting.empty() && (first == 0 || rows.waiting.front().line < first))
        compare(source, false);
      if (!complete || first > 0) return;
    }
    // A table has all of the diagonal, or none of it.
    const bool needs_diagonal =
        has_diagonal_ || options_->ties == Ties::smallest_id || verdict_.rows == 0;
    if (!distances_only() && needs_diagonal && !rows.seen.contains(source)) {
      reject(0, judge_.absence_of(source, source, {0, 0}));
    }
    if (hopeless()) return;
    if (rows.settled) {
      if (!rows.waiting.empty()) compare(source, false);
    } else if (distances_only() || rows.others + 1 == sources_.size()) {
      settle(source);
    } else {
      compare(source, true);
    }
  }

  bool certify(NodeId source) {
    SourceRows& rows = sources_[source];
    const auto inexact = [](const io::TableClaim& claim) { return claim.divisor != 0; };
    if (std::ranges::any_of(rows.waiting, inexact)) return false;
    auto routes = components_.claimed_routes(source, rows.waiting);
    if (!routes) return false;
    const CertifiedComponent& component = components_.of(source);
    const NodeId start = components_.place_of(source);
    if (!has_via_ && has_hops_) component.certificate.fill_last_edges(start, *routes);
    if (!has_hops_) {
      const Follow follow = has_via_ ? Follow::via : Follow::any_arc;
      if (component.distance_certificate.flawed_target(start, *routes, follow)) return false;
    } else if (component.certificate.first_flaw(start, *routes, Ties::smallest_id)) {
      if (component.certificate.first_flaw(start, *routes, options_->ties)) return false;
      verdict_.other_ties = true;
    }
    rows.waiting = std::vector<io::TableClaim>();
    rows.settled = true;
    return true;
  }

  // Rejects the waiting rows that differ from the oracle's, and says whether any do.
  bool compare(NodeId source, bool complete) {
    const std::vector<Route>& truth = components_.true_routes(source);
    SourceRows& rows = sources_[source];
    const std::uint64_t before = faults_;
    for (const io::TableClaim& claim : rows.waiting) {
      if (auto fault = judge_.fault_of(claim, truth)) reject(claim, std::move(*fault));
    }
    if (complete) refuse_absences(source, truth);
    if (complete && faults_ == before && has_via_ && !has_hops_) refuse_cycles(source, truth);
    rows.waiting = std::vector<io::TableClaim>();
    rows.settled = true;
    return faults_ > before;
  }

  // All rows that are missing for other components are at fault alike, so the first will do.
  void refuse_absences(NodeId source, const std::vector<Route>& truth) {
    const NodeSet& seen = sources_[source].seen;
    std::vector<NodeId> targets = components_.of(source).nodes;
    for (NodeId target = 0; !distances_only() && target < truth.size(); ++target) {
      if (components_.joins(source, target) || seen.contains(target)) continue;
      targets.insert(std::ranges::lower_bound(targets, target), target);
      break;
    }
    for (const NodeId target : targets) {
      if (hopeless()) return;
      if (target == source || seen.contains(target)) continue;
      if (distances_only() && !truth[target].reachable()) continue;
      reject(0, judge_.absence_of(source, target, truth[target]));
    }
  }

  // Without hops, last edges that are each tight may still go round a cycle of zeros.
  void refuse_cycles(NodeId source, const std::vector<Route>& truth) {
    std::vector<io::TableClaim> claims = sources_[source].waiting;
    for (io::TableClaim& claim : claims) {
      claim.route = {truth[claim.target].distance, truth[claim.target].hops, claim.route.via};
    }
    const CertifiedComponent& component = components_.of(source);
    const auto routes = components_.claimed_routes(source, claims);
    if (!routes) throw std::logic_error("a tight last edge leads out of its component");
    if (const auto place = component.distance_certificate.flawed_target(
            components_.place_of(source), *routes, Follow::via)) {
      reject(
          *std::ranges::find(claims, component.nodes[*place], &io::TableClaim::target),
          {"going back by via never reaches the source", AcceptingOptions{.distances_only = true}});
    }
  }

  void reject(const io::TableClaim& claim, RowFault fault) {
    fault.cause = judge_.pair_name(claim.source, claim.target) + ", " + fault.cause;
    reject(claim.line, fault);
  }

  void reject(std::size_t line, const RowFault& fault) {
    auto& wrong = verdict_.wrong;
    auto& accepted_with = verdict_.accepted_with;
    if (faults_++ == 0 || !fault.accepted_with) {
      accepted_with = fault.accepted_with;
    } else if (accepted_with) {
      accepted_with->add(*fault.accepted_with);
    }
    if (!wrong || (line > 0 && (wrong->line == 0 || line < wrong->line)))
      wrong = {line, printable(fault.cause)};
  }

  const VerifyOptions* options_;
  bool has_hops_;
  bool has_via_;
  ByComponent components_;
  RowJudge judge_;
  std::vector<SourceRows> sources_;
  NodeId last_source_ = no_node;
  bool has_diagonal_ = false;
  std::uint64_t faults_ = 0;
  TableVerdict verdict_;
};

// By the node that a square's position has in the order of the ids: the node that it has in the
// file's order. Empty if the square names its nodes, or the two orders agree.
std::vector<NodeId> nodes_in_file_order(const io::TableLayout& layout,
                                        std::span<const NodeId> order) {
  if (!layout.by_position[1] || order.empty() || std::ranges::equal(layout.targets, order))
    return {};
  std::vector<NodeId> nodes(order.size());
  for (std::size_t position = 0; position < order.size(); ++position)
    nodes[layout.targets[position]] = order[position];
  return nodes;
}

// A right table comes first, then one that flags would pass, then the one that goes wrong later.
auto merit_of(const TableVerdict& verdict) {
  const std::size_t line = verdict.wrong ? verdict.wrong->line : 0;
  return std::tuple(!verdict.wrong, verdict.accepted_with.has_value(), line == 0, line);
}

}  // namespace

TableVerdict verify_table(const Graph& graph, io::TableReader& table,
                          const VerifyOptions& options) {
  if (options.ties == Ties::smallest_id &&
      !(table.has(io::TableColumn::hops) && table.has(io::TableColumn::via))) {
    throw InputError(table.file(), 0, "--strict needs the columns hops and via");
  }
  // The table streams by only once, so both orders are judged side by side.
  const std::vector<NodeId> moved = nodes_in_file_order(table.layout(), options.file_order);
  Verifier by_ids(graph, table, options);
  std::optional<Verifier> by_file;
  if (!moved.empty()) by_file.emplace(graph, table, options);
  try {
    for (std::uint64_t pairs = 1; !by_ids.hopeless() || (by_file && !by_file->hopeless());
         ++pairs) {
      if (options.progress && pairs % pairs_between_reports == 0) options.progress(pairs);
      std::optional<io::TableRow> row = table.next();
      if (!row) break;
      if (by_file) {
        io::TableRow other = *row;
        if (other.misfit.empty()) other.target = moved[row->target];
        if (other.misfit.empty() && table.layout().by_position[0])
          other.source = moved[row->source];
        by_file->take(std::move(other));
      }
      by_ids.take(std::move(*row));
    }
  } catch (const InputError&) {
    if (!by_ids.give_up() || (by_file && !by_file->give_up())) throw;
  }
  TableVerdict verdict = by_ids.conclude();
  if (!by_file) return verdict;
  TableVerdict other = by_file->conclude();
  other.in_file_order = true;
  return merit_of(other) > merit_of(verdict) ? other : verdict;
}

}  // namespace congest
