// Checks `admit_invalid_bytes`: a breadth-first walk over every byte, which keeps the bytes of an
// unfinished character as they are and works out both of their readings anew at each step. It
// knows UTF-8 from table 3-7 of the Unicode standard, and not from `utf8_graph`.

#include <algorithm>
#include <set>
#include <tuple>

#include "nerode/frontend/checks.hpp"

namespace nerode {
namespace {

/// How many bytes a character still needs, and the range of the next one.
struct Needs {
    int count = 0;
    int least = 0x80;
    int greatest = 0xBF;

    [[nodiscard]] bool allows(int byte) const {
        return count > 0 && least <= byte && byte <= greatest;
    }
    auto operator<=>(const Needs&) const = default;
};

Needs needs_after_first(int byte) {
    if (byte < 0xC2 || byte > 0xF4) return {};
    if (byte < 0xE0) return {1};
    if (byte < 0xF0) return {2, byte == 0xE0 ? 0xA0 : 0x80, byte == 0xED ? 0x9F : 0xBF};
    return {3, byte == 0xF0 ? 0x90 : 0x80, byte == 0xF4 ? 0x8F : 0xBF};
}

/// Runs a DFA on bytes.
class Runner {
public:
    explicit Runner(const Dfa& dfa) : dfa_{dfa} {
        for (char32_t byte = 0; byte < 256; ++byte) symbols_[byte] = dfa.alphabet().symbol_of(byte);
    }

    [[nodiscard]] State operator()(State state, int byte) const {
        const auto symbol = symbols_[static_cast<unsigned char>(byte)];
        return symbol ? dfa_.next(state, *symbol) : State::dead;
    }
    [[nodiscard]] State operator()(State state, std::string_view text) const {
        for (const char byte : text) state = (*this)(state, byte);
        return state;
    }

private:
    const Dfa& dfa_;
    std::array<std::optional<Symbol>, 256> symbols_;
};

class LenientCheck {
public:
    LenientCheck(const Dfa& strict, const Lexicon& lexicon, const LenientDfa& lenient)
        : strict_{strict}, lexicon_{lexicon}, lenient_{lenient} {}

    std::optional<Fault> run(const Budget& budget) {
        Effort effort{budget, "checking the invalid bytes"};
        add_starts();
        for (std::size_t done = 0; done < nodes_.size(); ++done) {
            const Node node = nodes_[done];
            const Lexicon& lexicon = lenient_.lexicon;
            if (lexicon.accept_actions[lenient_.dfa.label(node.state)] != expected_actions(node)) {
                return fault_at(done);
            }
            for (int byte = 0; byte < 256; ++byte) {
                if (add(after(node, byte))) tree_.add_child(done, static_cast<Symbol>(byte));
            }
            effort.hold(200 * nodes_.size());
            effort.spend(5000);
        }
        return std::nullopt;
    }

private:
    struct Node {
        State state;    // of the lenient DFA
        State settled;  // of the strict DFA, before the unfinished character
        bool is_head;   // of a rule with trailing context
        std::string unfinished{};
        Needs needs{};
    };
    using Key = std::tuple<State, State, State, Needs, bool>;

    void add_starts() {
        std::set<Entry> heads;
        for (const TrailingContext& parts : lexicon_.trailing_contexts) heads.insert(parts.head);
        for (const Entry entry : Ids<Entry>{strict_.starts().size() / lexicon_.starts_per_entry}) {
            for (const Context before : all_contexts) {
                const std::size_t start = lenient_.lexicon.start(entry, before);
                if (add({lenient_.dfa.starts().at(start),
                         strict_.starts()[lexicon_.start(entry, before)], heads.contains(entry)})) {
                    tree_.add_root(start);
                }
            }
        }
    }

    [[nodiscard]] State as_written(const Node& node) const {
        return run_strict_(node.settled, node.unfinished);
    }
    [[nodiscard]] State as_invalid(const Node& node) const {
        return run_strict_(node.settled, std::string(node.unfinished.size(), '\xFF'));
    }

    /// False if a node that behaves the same is known.
    bool add(Node node) {
        const Key key{node.state, as_written(node), as_invalid(node), node.needs, node.is_head};
        if (key == last_key_) return false;  // as it is for most neighbouring bytes
        last_key_ = key;
        if (!seen_.insert(key).second) return false;
        nodes_.push_back(std::move(node));
        return true;
    }

    [[nodiscard]] Node after(const Node& node, int byte) const {
        Node next{run_lenient_(node.state, byte), node.settled, node.is_head};
        const bool continues = node.needs.allows(byte);
        if (!continues) next.settled = as_invalid(node);
        next.needs = continues ? Needs{node.needs.count - 1} : needs_after_first(byte);
        std::string bytes = (continues ? node.unfinished : "") + static_cast<char>(byte);
        if (next.needs.count > 0) {
            next.unfinished = std::move(bytes);
        } else {
            next.settled = run_strict_(next.settled, continues || byte < 0x80 ? bytes : "\xFF");
        }
        return next;
    }

    AcceptActions expected_actions(const Node& node) {
        const auto actions_in = [&](State state) {
            return lexicon_.accept_actions[strict_.label(state)];
        };
        AcceptActions actions = actions_in(as_invalid(node));
        const std::size_t other = index(Context::other);
        if (actions[other] != ActionId::none && !node.is_head &&
            may_fail(as_written(node), node.needs)) {
            actions[other] = actions_in(as_written(node))[other];
        }
        return actions;
    }

    /// Whether some way to finish the character is no match, before some context.
    bool may_fail(State state, Needs needs) {
        if (needs.count == 0) {
            const AcceptActions& actions = lexicon_.accept_actions[strict_.label(state)];
            return std::ranges::find(actions, ActionId::none) != actions.end();
        }
        if (never_fail_.contains({state, needs})) return false;
        for (int byte = needs.least; byte <= needs.greatest; ++byte) {
            if (may_fail(run_strict_(state, byte), {needs.count - 1})) return true;
        }
        never_fail_.insert({state, needs});
        return false;
    }

    [[nodiscard]] Fault fault_at(std::size_t node) const {
        const auto [start, bytes] = tree_.path_to(node);
        std::string text;
        for (const Symbol byte : bytes) text += static_cast<char>(byte);
        return {Stage::lenient, start, text, "the DFA does not do what the rules do"};
    }

    const Dfa& strict_;
    const Lexicon& lexicon_;
    const LenientDfa& lenient_;
    Runner run_strict_{strict_};
    Runner run_lenient_{lenient_.dfa};
    std::vector<Node> nodes_;
    SearchTree tree_;  // whose symbols are bytes
    std::set<Key> seen_;
    std::optional<Key> last_key_;
    std::set<std::pair<State, Needs>> never_fail_;
};

}  // namespace

std::optional<Fault> check_lenient(const Dfa& strict, const Lexicon& lexicon,
                                   const LenientDfa& lenient, const Budget& budget) {
    return LenientCheck{strict, lexicon, lenient}.run(budget);
}

}  // namespace nerode
