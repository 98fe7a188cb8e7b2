// Checks a DFA against an NFA by running both on every word at once.
//
// A breadth-first walk visits each pair of a DFA state and the NFA states that the same word leads
// to, and compares their labels. A right DFA state meets one such set, so the sets are listed by
// DFA state and never hashed. The cost is about that of the subset construction.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "nerode/automata/checks.hpp"
#include "nerode/automata/joint_alphabet.hpp"

namespace nerode {
namespace {

class Walk {
public:
    Walk(const Nfa& nfa, const Dfa& dfa, const Budget& budget)
        : nfa_{nfa},
          dfa_{dfa},
          effort_{budget, "checking the subset construction"},
          latest_(dfa.size() + 1, no_node),
          stamps_(nfa.size()),
          targets_(nfa.alphabet().size()) {}

    std::optional<Fault> run(const Agreement& agrees) {
        for (std::size_t start = 0; start < nfa_.starts().size(); ++start) {
            if (visit(dfa_.starts()[start], nfa_.starts()[start])) tree_.add_root(start);
        }
        for (std::size_t node = 0; node < nodes_.size(); ++node) {
            gather(node);
            const Label label = dfa_.label(nodes_[node].state);
            if (!agrees(labels_, label)) return fault_at(node, label);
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
            std::ranges::for_each(targets_, [&](auto& each) { keep_dominant(each); });
        }
        std::ranges::sort(labels_);
        labels_.erase(std::unique(labels_.begin(), labels_.end()), labels_.end());
    }

    /// See "Dominance", in nfa.hpp.
    void keep_dominant(std::vector<State>& states) const {
        const auto& subsumptions = nfa_.subsumptions();
        const auto ranked = std::partition(states.begin(), states.end(), [&](State state) {
            return subsumptions[state].chain == Chain::none;
        });
        std::sort(ranked, states.end(),
                  [&](State one, State other) { return subsumptions[one] < subsumptions[other]; });
        const auto are_kin = [&](State one, State other) {
            return subsumptions[one].chain == subsumptions[other].chain;
        };
        states.erase(std::unique(ranked, states.end(), are_kin), states.end());
    }

    void follow(std::size_t node) {
        State last_state = State::dead;
        std::span<const State> last_seeds;
        for (const Symbol symbol : order_) {
            const auto in_nfa = joint_.in_left[symbol];
            const auto in_dfa = joint_.in_right[symbol];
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

    [[nodiscard]] Fault fault_at(std::size_t node, Label label) const {
        const Witness witness = tree_.path_to(node);
        std::vector<std::size_t> expected;
        for (const Label each : labels_) expected.push_back(index(each));
        return {Stage::determinize, witness.start, spell(joint_.alphabet, witness.word),
                fmt::format("the DFA's label {} does not stand for the labels {{{}}}", index(label),
                            fmt::join(expected, ", "))};
    }

    const Nfa& nfa_;
    const Dfa& dfa_;
    Effort effort_;
    JointAlphabet joint_ = join(nfa_.alphabet(), dfa_.alphabet());
    std::vector<Symbol> order_ = readable_order(joint_.alphabet);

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
bool is_copy(const Nfa& nfa, const Dfa& dfa, const Agreement& agrees) {
    if (nfa.size() != dfa.size() || nfa.alphabet() != dfa.alphabet()) return false;
    for (std::size_t i = 0; i < nfa.starts().size(); ++i) {
        if (nfa.starts()[i] != StateSet{dfa.starts()[i]}) return false;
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
            !agrees({&label, label == Label::none ? 0U : 1U}, dfa.label(state))) {
            return false;
        }
    }
    return true;
}

}  // namespace

bool is_least_label(std::span<const Label> labels, Label label) {
    return label == (labels.empty() ? Label::none : std::ranges::min(labels));
}

std::optional<Fault> check_determinized(const Nfa& nfa, const Dfa& dfa, const Budget& budget,
                                        const Agreement& agrees) {
    if (nfa.starts().size() != dfa.starts().size()) {
        return Fault{Stage::determinize, 0, "", "the number of starts has changed"};
    }
    if (is_copy(nfa, dfa, agrees)) return std::nullopt;
    return Walk{nfa, dfa, budget}.run(agrees);
}

}  // namespace nerode
