// Checks the DFAs of a first match against the reference's lists of threads, on every text at once.
//
// One walk compares where each accepts. With trailing context, another guesses where Perl leaves
// the head. Wherever that guess wins, the DFAs must allow it as a split, and must allow no later
// one. The walks read one byte of each of the reference's classes, and so does the reference NFA
// when it copies the DFAs. The check against that NFA then covers all the other bytes.

#include "checks/first_match_dfas.hpp"

#include <fmt/format.h>

#include "checks/walk_queue.hpp"
#include "nerode/automata/every_byte.hpp"
#include "reference/byte_classes.hpp"
#include "reference/thread_lists.hpp"

namespace nerode {
namespace {

using reference::ListId;

class FirstMatchCheck {
public:
    FirstMatchCheck(const RuleSet& rules, RuleId rule, const FirstMatchDfas& dfas,
                    reference::OrderedDerivatives& derivatives, Effort& effort)
        : rules_{rules}, rule_{rule}, dfas_{dfas}, effort_{effort}, lists_{derivatives, effort} {
        const auto [head, tail] = rules.rules[rule].pattern;
        reference::TermId rest = derivatives.matched();
        if (tail) {
            rest = derivatives.prefixed(reference::Term::end_of_head,
                                        derivatives.prefixed(*tail, rest));
        }
        term_ = derivatives.prefixed(head, rest);
        for (const Symbol symbol : derivatives.alphabet().symbols()) {
            const char32_t byte = derivatives.alphabet().members(symbol).min();
            probes_[index(reference::seen_by_assertions(byte))].emplace_back(symbol, byte);
        }
        for (const Dfa* const dfa : {&dfas.whole, &dfas.not_empty, &dfas.head, &dfas.tail}) {
            symbols_[dfa] = symbols_by_byte(dfa->alphabet()).value_or(SymbolsByByte{});
        }
    }

    std::optional<Fault> run() {
        for (const Context before : all_contexts) {
            const ListId list = lists_.start(term_, before);
            add({list, Phase::whole, start_after(dfas_.whole, before)});
            if (!rules_.rules[rule_].pattern.tail) continue;
            add({lists_.marking(list), Phase::no_token_yet, start_after(dfas_.not_empty, before)});
            add({list, Phase::head, start_after(dfas_.head, before)});
        }
        while (const auto node = queue_.take()) {
            for (const Context after : all_contexts) {
                if (const char* const problem = visit(*node, after)) {
                    return Fault{Stage::first_match, 0, queue_.text(),
                                 fmt::format("{} {}", rules_.cite(rule_), problem)};
                }
            }
            effort_.hold(lists_.bytes() + queue_.bytes());
        }
        return std::nullopt;
    }

private:
    /// What a node of the walk follows, and so of which DFA its state is.
    enum class Phase : std::uint32_t {
        whole,
        no_token_yet,  // in `not_empty`, with the threads of an empty head marked
        has_token,     // the same, once it has accepted
        head,          // up to the guess
        tail,          // from the guess on
        longer_head,   // in `head`, past the guess
        later_tail     // in `tail`, from where that longer head has ended
    };
    struct Node {
        ListId list;
        Phase phase;
        State state;
        bool operator==(const Node&) const = default;
    };

    [[nodiscard]] const Dfa& dfa_of(Phase phase) const {
        switch (phase) {
            case Phase::whole: return dfas_.whole;
            case Phase::no_token_yet:
            case Phase::has_token: return dfas_.not_empty;
            case Phase::head:
            case Phase::longer_head: return dfas_.head;
            default: return dfas_.tail;
        }
    }

    /// Takes a node on to the bytes of one context. Returns what is wrong with it, if anything is.
    const char* visit(Node node, Context after) {
        const auto holds = [&](std::size_t contexts) { return (contexts & only(after)) != 0; };
        const bool accepts = holds(index(dfa_of(node.phase).label(node.state)));
        const bool unmarked_wins = holds(lists_.row(node.list).unmarked_wins);
        const bool marked_wins = holds(lists_.row(node.list).marked_wins);
        const auto tail_from_here = [&] {
            return accepts ? start_after(dfas_.tail, lists_.before(node.list)) : State::dead;
        };
        const char* problem = nullptr;
        switch (node.phase) {
            case Phase::has_token:
                if (marked_wins) return "keeps a token where Perl prefers an empty one";
                [[fallthrough]];
            case Phase::whole:
            case Phase::no_token_yet:
                if (accepts != unmarked_wins) return "does not accept as its regex does";
                if (accepts && node.phase == Phase::no_token_yet) node.phase = Phase::has_token;
                break;
            case Phase::head:
                read({lists_.marking(node.list), Phase::longer_head, node.state}, after);
                problem = visit({lists_.marking(node.list), Phase::tail, tail_from_here()}, after);
                break;
            case Phase::tail:
                if (marked_wins && !accepts) return "cannot be split where Perl splits it";
                break;
            case Phase::longer_head:
                problem = visit({node.list, Phase::later_tail, tail_from_here()}, after);
                break;
            case Phase::later_tail:
                if (marked_wins && accepts) return "can be split later than Perl splits it";
        }
        read(node, after);
        return problem;
    }

    void read(const Node& node, Context context) {
        const Dfa& dfa = dfa_of(node.phase);
        const auto& lists = lists_.row(node.list).next;
        const SymbolsByByte& symbols = symbols_[&dfa];
        for (const auto& [symbol, byte] : probes_[index(context)]) {
            const State next = symbols[byte] ? dfa.next(node.state, *symbols[byte]) : State::dead;
            add({lists[symbol], node.phase, next}, static_cast<char>(byte));
            effort_.spend(10);
        }
    }

    /// Past the guess, only a marked thread can show a fault.
    void add(const Node& node, std::optional<char> byte = std::nullopt) {
        if (node.phase < Phase::tail || lists_.has_marks(node.list)) queue_.add(node, byte);
    }

    const RuleSet& rules_;
    RuleId rule_;
    const FirstMatchDfas& dfas_;
    Effort& effort_;
    reference::ThreadLists lists_;
    reference::TermId term_{};
    /// By context, the reference's classes and a byte of each.
    std::array<std::vector<std::pair<Symbol, char32_t>>, all_contexts.size()> probes_;
    std::map<const Dfa*, SymbolsByByte> symbols_;
    WalkQueue<Node> queue_;
};

}  // namespace

std::optional<Fault> check_first_matches(const RuleSet& written, const FirstMatches& automata,
                                         const Budget& budget) {
    for (const RuleId rule : written.rules.ids()) {
        if (automata.contains(rule) == (written.rules[rule].match == Match::first)) continue;
        return Fault{Stage::first_match, 0, "",
                     fmt::format("{} takes the wrong kind of match", written.cite(rule))};
    }
    if (automata.empty()) return std::nullopt;
    Effort effort{budget, "checking the first match"};
    reference::OrderedDerivatives derivatives{written.syntax, effort};
    for (const auto& [rule, dfas] : automata) {
        if (auto fault = FirstMatchCheck{written, rule, dfas, derivatives, effort}.run()) {
            return fault;
        }
    }
    return std::nullopt;
}

}  // namespace nerode
