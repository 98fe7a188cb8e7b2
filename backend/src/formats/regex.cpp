// From an automaton to a regex by state elimination (Brzozowski and McCluskey, 1963).
//
// Edges carry regexes. Removing a state joins each edge into it, its loop and each edge out of it.
// The state that adds the least text goes first (Delgado and Morais, 2004). The result can still be
// exponentially long, and is often far shorter for the reversed language, so both are tried.

#include <map>
#include <set>

#include "formats/edges.hpp"
#include "formats/terms.hpp"
#include "nerode/automata/convert.hpp"
#include "nerode/automata/determinize.hpp"
#include "nerode/automata/minimize.hpp"
#include "nerode/automata/operations.hpp"
#include "nerode/backend/writers.hpp"
#include "nerode/error.hpp"

namespace nerode {
namespace {

class Elimination {
public:
    /// `nfa` must be trim, and accept something.
    Elimination(const Nfa& nfa, const Budget& budget)
        : terms_{nfa.alphabet(), budget},
          budget_{budget},
          nodes_(nfa.size() + 2),
          source_{id_at<State>(nfa.size())},
          sink_{id_at<State>(nfa.size() + 1)} {
        for (const State start : nfa.starts().front()) connect(source_, start, Terms::Id::empty);
        for (const State state : nfa.states()) {
            if (nfa.label(state) != Label::none) connect(state, sink_, Terms::Id::empty);
            for (const Edge& edge : edges_from(nfa, state)) {
                connect(state, edge.target, terms_.one_of(edge.symbols));
            }
        }
        for (const State state : nfa.states()) queue_.insert(nodes_[state].rank = rank_of(state));
    }

    std::string run() {
        while (!queue_.empty()) eliminate(std::get<State>(queue_.extract(queue_.begin()).value()));
        return terms_.text(nodes_[source_].out.at(sink_));
    }

private:
    /// The text that removing the state adds; then the text that it has, to keep merges balanced.
    using Rank = std::tuple<std::size_t, std::size_t, State>;

    struct Node {
        std::map<State, Terms::Id> in;
        std::map<State, Terms::Id> out;
        Terms::Id loop = Terms::Id::empty;
        Rank rank;
    };

    void connect(State from, State to, Terms::Id term) {
        Terms::Id& loop = nodes_[from].loop;
        if (from == to) {
            loop = loop == Terms::Id::empty ? term : terms_.choice(loop, term);
            return;
        }
        const auto [edge, is_new] = nodes_[from].out.try_emplace(to, term);
        nodes_[to].in[from] = edge->second = terms_.choice(edge->second, term);
        if (is_new) {
            budget_.require(2 * (nodes_.size() * sizeof(Node) + 128 * ++edge_count_),
                            "the regex for this automaton");
        }
    }

    [[nodiscard]] Rank rank_of(State state) const {
        const Node& node = nodes_[state];
        std::size_t in = 0;
        std::size_t out = 0;
        for (const auto& [other, term] : node.in) in += terms_.size(term) + 1;
        for (const auto& [other, term] : node.out) out += terms_.size(term) + 1;
        const std::size_t added = in * (node.out.size() - 1) + out * (node.in.size() - 1) +
                                  terms_.size(node.loop) * (node.in.size() * node.out.size() - 1);
        return {added, in + out, state};
    }

    void eliminate(State state) {
        const Node node = std::exchange(nodes_[state], {});
        const Terms::Id loop = terms_.star(node.loop);
        for (const auto& [from, head] : node.in) {
            nodes_[from].out.erase(state);
            for (const auto& [to, tail] : node.out) {
                connect(from, to, terms_.sequence(terms_.sequence(head, loop), tail));
            }
        }
        for (const auto& [to, tail] : node.out) nodes_[to].in.erase(state);
        for (const auto* edges : {&node.in, &node.out}) {
            for (const auto& [other, term] : *edges) {
                if (other == source_ || other == sink_) continue;
                queue_.erase(nodes_[other].rank);
                queue_.insert(nodes_[other].rank = rank_of(other));
            }
        }
    }

    Terms terms_;
    Budget budget_;
    IdVector<State, Node> nodes_;
    State source_;
    State sink_;
    std::set<Rank> queue_;
    std::size_t edge_count_ = 0;
};

/// The regex that `make` gives, or nothing if it runs into a limit.
template <class Make>
std::optional<std::string> unless_too_large(Make make) try {
    return make();
} catch (const Error&) {
    return std::nullopt;
}

}  // namespace

std::string write_regex(const Dfa& dfa, const Budget& budget) {
    const Nfa minimal = as_nfa(minimize(dfa, Minimizer::hopcroft, budget));
    if (minimal.starts().front().empty()) return "[^\\s\\S]\n";

    // A second opinion gets a budget to match what it can gain.
    const auto modest = [&](std::size_t bytes) { return budget.at_most((1U << 20U) + bytes); };
    auto backward = unless_too_large([&] {
        const Dfa mirror = determinize(reverse(minimal), modest(40 * minimal.bytes()));
        return Elimination{reverse(as_nfa(minimize(mirror))), modest(1000 * minimal.bytes())}.run();
    });
    const auto forward = backward ? unless_too_large([&] {
        return Elimination{minimal, modest(1000 * backward->size())}.run();
    })
                                  : Elimination{minimal, budget}.run();
    const std::string& text =
        forward && (!backward || forward->size() < backward->size()) ? *forward : *backward;
    const bool is_bytes = dfa.alphabet().unit() == Unit::byte && !dfa.alphabet().is_ascii();
    return (is_bytes ? "(?-u)" : "") + text + '\n';
}

}  // namespace nerode
