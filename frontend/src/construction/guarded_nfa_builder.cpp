#include "construction/guarded_nfa_builder.hpp"

#include "nerode/automata/utf8_graph.hpp"

namespace nerode {

State GuardedNfaBuilder::add_state() {
    require_room_for(0);
    return nfa_.rules.add(RuleId::none);
}

void GuardedNfaBuilder::add_leaf(States sources, NodeId leaf, States targets) {
    const Node& node = syntax_[leaf];
    if (const auto* const one = std::get_if<OneOf>(&node)) {
        return add_set(sources, one->set, targets);
    }
    if (const auto* const assertion = std::get_if<Assertion>(&node)) {
        return add_guards(sources, *assertion, targets);
    }
    if (const auto* const absent = std::get_if<Absent>(&node)) {
        is_in_absent_ = true;
        const Dfa& dfa = absent_dfa(syntax_, *absent, budget(), absent_dfas_);
        is_in_absent_ = false;
        return add_copy(sources, dfa, targets);
    }
    for (const State source : sources) {
        for (const State target : targets) nfa_.looks.push_back({source, leaf, target});
    }
}

void GuardedNfaBuilder::add_set(States sources, SetId set, States targets) {
    const Graph& graph = graph_of(set);
    const std::size_t root = graph.size() - 1;
    const auto state_of = [&, base = size()](std::size_t node) {
        return id_at<State>(base + root - 1 - node);
    };
    for (std::size_t node = 1; node < root; ++node) add_state();
    for (std::size_t node = root; node > 0; --node) {
        const State inner_source = state_of(node);
        for (const auto [bytes, next] : graph[node]) {
            const State inner_target = state_of(next);
            const States from = node == root ? sources : States{&inner_source, 1};
            const States to = next == 0 ? targets : States{&inner_target, 1};
            require_room_for(from.size() * to.size());
            for (const State source : from) {
                for (const State target : to) nfa_.reads.push_back({source, bytes, target});
            }
        }
    }
}

void GuardedNfaBuilder::add_copy(States sources, const Dfa& dfa, States targets) {
    const auto copy_of = [base = size()](State state) { return id_at<State>(base + index(state)); };
    for (std::size_t i = 0; i < dfa.size(); ++i) add_state();
    for (std::size_t before = 0; before < dfa.starts().size(); ++before) {
        if (dfa.starts()[before] == State::dead) continue;
        Assertion entry{};
        for (std::size_t i = before; i < entry.allowed.size(); i += dfa.starts().size()) {
            entry.allowed[i] = any_context;
        }
        add_guards(sources, entry, std::array{copy_of(dfa.starts()[before])});
    }
    for (const State state : dfa.states()) {
        Assertion exit{};
        exit.allowed.fill(static_cast<Contexts>(dfa.label(state)));
        if (dfa.label(state) != Label::none) add_guards(std::array{copy_of(state)}, exit, targets);
        for (const Symbol symbol : dfa.symbols()) {
            const State target = dfa.next(state, symbol);
            if (target == State::dead) continue;
            const auto bytes = nfa_.byte_sets.intern(dfa.alphabet().members(symbol));
            nfa_.reads.push_back({copy_of(state), bytes, copy_of(target)});
        }
    }
}

void GuardedNfaBuilder::shift_reads(std::size_t first_read, std::size_t end_read,
                                    std::size_t offset) {
    for (std::size_t i = first_read; i < end_read; ++i) {
        State& target = nfa_.reads[i].target;
        target = id_at<State>(index(target) + offset);
    }
}

void GuardedNfaBuilder::begin(RuleId rule) {
    largest_ = largest_so_far();
    current_ = {nfa_.bytes(), rule};
}

RuleId GuardedNfaBuilder::rule_to_blame() const {
    return is_in_absent_ ? current_.second : largest_so_far().second;
}

GuardedNfaBuilder::Share GuardedNfaBuilder::largest_so_far() const {
    return std::max(largest_, {nfa_.bytes() - current_.first, current_.second});
}

const GuardedNfaBuilder::Graph& GuardedNfaBuilder::graph_of(SetId id) {
    Graph& graph = graphs_[id];
    if (!graph.empty()) return graph;
    const auto& [unit, members] = syntax_.sets()[id];
    for (const auto& node : utf8_graph(members, unit).nodes) {
        auto& branches = graph.emplace_back();
        for (const auto& [bytes, target] : node) {
            branches.push_back({nfa_.byte_sets.intern(bytes), target});
        }
    }
    return graph;
}

void GuardedNfaBuilder::add_guards(States sources, const Assertion& assertion, States targets) {
    const bool always_holds =
        assertion.allowed == std::array{any_context, any_context, any_context, any_context};
    require_room_for(sources.size() * targets.size());
    for (const State source : sources) {
        for (const State target : targets) {
            always_holds ? nfa_.epsilon_moves.push_back({source, target})
                         : nfa_.guards.push_back({source, assertion, target});
        }
    }
}

void GuardedNfaBuilder::require_room_for(std::size_t moves) const {
    budget_.require(nfa_.bytes() + 2 * moves * sizeof(GuardedNfa::Read), "the NFA");
}

}  // namespace nerode
