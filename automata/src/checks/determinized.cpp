// Checks a DFA against an NFA by running both on every word at once.
//
// A breadth-first walk visits each pair of a DFA state and the NFA states that the same word leads
// to, and compares their labels. A right DFA state meets one such set, so the sets are listed by
// DFA state and never hashed. The cost is about that of the subset construction.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "nerode/automata/checks.hpp"
#include "nerode/automata/every_byte.hpp"

namespace nerode {
namespace {

/// Something to read, and the symbol that each automaton has for it.
struct Probe {
    Symbol read;
    std::optional<Symbol> in_nfa;
    std::optional<Symbol> in_dfa;
};

/// Goes through all 256 bytes, and leaves out only those that both automata treat as an earlier
/// one. Nothing if an alphabet does not give each byte one meaning.
std::optional<std::vector<Probe>> byte_probes(const Nfa& nfa, const Dfa& dfa) {
    const auto in_nfa = symbols_by_byte(nfa.alphabet());
    const auto in_dfa = symbols_by_byte(dfa.alphabet());
    if (!in_nfa || !in_dfa) return std::nullopt;
    std::set<std::pair<std::optional<Symbol>, std::optional<Symbol>>> seen;
    std::vector<Probe> probes;
    for (const Symbol byte : readable_bytes()) {
        const Probe probe{byte, (*in_nfa)[index(byte)], (*in_dfa)[index(byte)]};
        if (seen.emplace(probe.in_nfa, probe.in_dfa).second) probes.push_back(probe);
    }
    return probes;
}

std::optional<std::vector<Probe>> probes_for(const Nfa& nfa, const Dfa& dfa) {
    if (dfa.alphabet().unit() == Unit::byte) return byte_probes(nfa, dfa);
    if (nfa.alphabet() != dfa.alphabet()) return std::nullopt;
    std::vector<Probe> probes;
    for (const Symbol symbol : readable_order(dfa.alphabet())) {
        probes.push_back({symbol, symbol, symbol});
    }
    return probes;
}

class Walk {
public:
    Walk(const Nfa& nfa, const Dfa& dfa, std::vector<Probe> probes, const Budget& budget)
        : nfa_{nfa},
          dfa_{dfa},
          probes_{std::move(probes)},
          effort_{budget, "checking the subset construction"},
          latest_(dfa.size() + 1, no_node),
          stamps_(nfa.size()),
          targets_(nfa.alphabet().size()) {}

    std::optional<Fault> run(const Agreement& agrees, const std::vector<std::size_t>& dfa_starts) {
        for (std::size_t start = 0; start < nfa_.starts().size(); ++start) {
            if (visit(dfa_.starts()[dfa_starts[start]], nfa_.starts()[start])) {
                tree_.add_root(start);
            }
        }
        for (std::size_t node = 0; node < nodes_.size(); ++node) {
            gather(node);
            if (!agrees(labels_, nodes_[node].state)) return fault_at(node);
            follow(node);
            effort_.hold(members_.capacity() * sizeof(State) + nodes_.capacity() * sizeof(Node) +
                         tree_.bytes());
        }
        return std::nullopt;
    }

private:
    static constexpr std::uint32_t no_node = UINT32_MAX;

    struct Node {
        std::size_t end;  // of its NFA states in `members_`
        State state;
        std::uint32_t earlier;  // the node before it with the same DFA state
    };

    [[nodiscard]] std::span<const State> members_of(std::size_t node) const {
        const std::size_t first = node == 0 ? 0 : nodes_[node - 1].end;
        return {members_.data() + first, members_.data() + nodes_[node].end};
    }

    /// Collects the labels and the moves of a node's NFA states.
    void gather(std::size_t node) {
        labels_.clear();
        for (auto& targets : targets_) targets.clear();
        for (const State member : members_of(node)) {
            if (nfa_.label(member) != Label::none) labels_.push_back(nfa_.label(member));
            for (const Move move : nfa_.symbol_moves(member)) {
                targets_[move.symbol].push_back(move.target);
            }
        }
        if (!nfa_.subsumptions().empty()) {
            std::ranges::for_each(targets_, [&](auto& each) { drop_subsumed(each); });
        }
        std::ranges::sort(labels_);
        labels_.erase(std::unique(labels_.begin(), labels_.end()), labels_.end());
    }

    /// See "Subsumption", in nfa.hpp.
    void drop_subsumed(std::vector<State>& states) const {
        const auto& subsumptions = nfa_.subsumptions();
        const auto ranked = std::partition(states.begin(), states.end(), [&](State state) {
            return subsumptions[state].chain == Chain::none;
        });
        std::sort(ranked, states.end(),
                  [&](State one, State other) { return subsumptions[one] < subsumptions[other]; });
        const auto share_chain = [&](State one, State other) {
            return subsumptions[one].chain == subsumptions[other].chain;
        };
        states.erase(std::unique(ranked, states.end(), share_chain), states.end());
    }

    void follow(std::size_t node) {
        State last_state = State::dead;
        std::span<const State> last_seeds;
        for (const auto [symbol, in_nfa, in_dfa] : probes_) {
            const State state = in_dfa ? dfa_.next(nodes_[node].state, *in_dfa) : State::dead;
            const auto seeds = in_nfa ? std::span{targets_[*in_nfa]} : std::span<State>{};
            if (state == last_state && std::ranges::equal(seeds, last_seeds)) continue;
            if (visit(state, seeds)) tree_.add_child(node, symbol);
            last_state = state;
            last_seeds = seeds;
        }
    }

    /// Adds the pair unless it is known, and says whether it did.
    bool visit(State state, std::span<const State> seeds) {
        if (state == State::dead && seeds.empty()) return false;
        const std::size_t first = members_.size();
        append_closure(seeds);
        std::uint32_t& latest = latest_[state == State::dead ? dfa_.size() : index(state)];
        for (std::uint32_t node = latest; node != no_node; node = nodes_[node].earlier) {
            const auto known = members_of(node);
            effort_.spend(10);
            if (known.size() == members_.size() - first &&
                std::ranges::all_of(known, [&](State old) { return stamps_[old] == stamp_; })) {
                members_.resize(first);
                return false;
            }
        }
        nodes_.push_back({members_.size(), state, latest});
        latest = static_cast<std::uint32_t>(nodes_.size() - 1);
        return true;
    }

    /// Stamps what empty moves reach, and keeps the states that read or accept something.
    void append_closure(std::span<const State> seeds) {
        ++stamp_;
        pending_.assign(seeds.begin(), seeds.end());
        while (!pending_.empty()) {
            const State state = pending_.back();
            pending_.pop_back();
            effort_.spend(6);
            if (std::exchange(stamps_[state], stamp_) == stamp_) continue;
            if (nfa_.label(state) != Label::none || !nfa_.symbol_moves(state).empty()) {
                members_.push_back(state);
            }
            for (const Move move : nfa_.empty_moves(state)) pending_.push_back(move.target);
        }
    }

    [[nodiscard]] Fault fault_at(std::size_t node) const {
        const Label label = dfa_.label(nodes_[node].state);
        const Alphabet& read =
            dfa_.alphabet().unit() == Unit::byte ? every_byte() : dfa_.alphabet();
        const Witness witness = tree_.path_to(node);
        std::vector<std::size_t> expected;
        for (const Label each : labels_) expected.push_back(index(each));
        return {Stage::determinize, witness.start, spell(read, witness.word),
                fmt::format("the DFA's label {} does not stand for the labels {{{}}}", index(label),
                            fmt::join(expected, ", "))};
    }

    const Nfa& nfa_;
    const Dfa& dfa_;
    std::vector<Probe> probes_;
    Effort effort_;

    SearchTree tree_;
    std::vector<Node> nodes_;
    std::vector<State> members_;
    std::vector<std::uint32_t> latest_;  // the last node of each DFA state, then of the dead one

    std::uint64_t stamp_ = 0;
    IdVector<State, std::uint64_t> stamps_;
    std::vector<State> pending_;
    std::vector<Label> labels_;
    IdVector<Symbol, std::vector<State>> targets_;
};

/// An NFA that was deterministic already needs no walk, only a comparison of state with state.
bool is_copy(const Nfa& nfa, const Dfa& dfa, const std::vector<Probe>& probes,
             const Agreement& agrees, const std::vector<std::size_t>& dfa_starts) {
    const auto is_alike = [](const Probe& probe) { return probe.in_nfa == probe.in_dfa; };
    if (nfa.size() != dfa.size() || !std::ranges::all_of(probes, is_alike)) return false;
    for (std::size_t i = 0; i < nfa.starts().size(); ++i) {
        if (nfa.starts()[i] != StateSet{dfa.starts()[dfa_starts[i]]}) return false;
    }
    std::vector<Move> moves;
    for (const State state : dfa.states()) {
        moves.clear();
        for (const Symbol symbol : dfa.symbols()) {
            if (dfa.next(state, symbol) != State::dead) {
                moves.push_back({symbol, dfa.next(state, symbol)});
            }
        }
        const Label label = nfa.label(state);
        if (!std::ranges::equal(moves, nfa.moves(state)) ||
            !agrees({&label, label == Label::none ? 0U : 1U}, state)) {
            return false;
        }
    }
    return true;
}

}  // namespace

std::optional<Fault> check_determinized(const Nfa& nfa, const Dfa& dfa, const Budget& budget,
                                        Agreement agrees, std::vector<std::size_t> dfa_starts) {
    if (!agrees) {
        agrees = [&](std::span<const Label> labels, State state) {
            return dfa.label(state) == (labels.empty() ? Label::none : std::ranges::min(labels));
        };
    }
    if (dfa_starts.empty()) {
        dfa_starts.resize(nfa.starts().size());
        std::iota(dfa_starts.begin(), dfa_starts.end(), 0);
    }
    if (std::set(dfa_starts.begin(), dfa_starts.end()).size() != dfa.starts().size() ||
        std::ranges::any_of(dfa_starts,
                            [&](std::size_t start) { return start >= dfa.starts().size(); })) {
        return Fault{Stage::determinize, 0, "", "the number of starts has changed"};
    }
    auto probes = probes_for(nfa, dfa);
    if (!probes) return Fault{Stage::byte_classes, 0, "", "the classes overlap or have changed"};
    if (is_copy(nfa, dfa, *probes, agrees, dfa_starts)) return std::nullopt;
    return Walk{nfa, dfa, *std::move(probes), budget}.run(agrees, dfa_starts);
}

}  // namespace nerode
