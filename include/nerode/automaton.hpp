// The stages from rules to a minimal DFA, and what can be done with automata.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>

#include <string_view>
#include <vector>
#include "nerode/detail.hpp"
#include "nerode/options.hpp"
#include "nerode/rules.hpp"

namespace nerode {

/// An NFA or a DFA. It never changes, and copies are cheap. Every function here takes one of any
/// stage, and first runs the stages that it needs.
class Automaton : public detail::Handle<detail::AutomatonData> {
public:
    using Handle::Handle;

    /// The number of states. An automaton that comes from rules reads bytes.
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] Statistics statistics() const;
};

// Stages

/// The NFA of `options.construction`. `determinize` checks it against the rules, in one walk with
/// its own result.
[[nodiscard]] Automaton to_nfa(const Rules& rules, const Options& options = {});
/// The subset construction.
[[nodiscard]] Automaton determinize(const Automaton& automaton, const Options& options = {});
/// Without the states that no text reaches, and those that can never accept.
[[nodiscard]] Automaton trim(const Automaton& automaton, const Options& options = {});
/// The DFA with the fewest states, by `options.minimizer`.
[[nodiscard]] Automaton minimize(const Automaton& automaton, const Options& options = {});
/// Watson's minimizer, which asks `should_stop` before each pair of states that it tests.
/// Whenever it stops, the result is a DFA for the same texts.
[[nodiscard]] Automaton minimize_until(const Automaton& automaton,
                                       const std::function<bool()>& should_stop,
                                       const Options& options = {});

// Files

enum class Reader {
    fa,
    att,          ///< If all its labels are numbers, they are the codes of bytes.
    att_symbols,  ///< A label that is a number is that text.
    jflap,
    foma,  ///< As `att_symbols`, but the start is state 0 and not that of the first line.
};

[[nodiscard]] Automaton read_automaton(Input content, Reader reader, const Options& options = {});

enum class Writer {
    fa,
    dot,
    mermaid,
    json,
    att,
    att_symbols,  ///< The symbol table with which OpenFst reads what `att` writes.
    jflap,
    regex,
    classes,  ///< Those of Myhill and Nerode, with suffixes that tell them apart.
    foma,     ///< AT&T text with characters as themselves, for foma and HFST.
};

/// What `nerode show` prints.
[[nodiscard]] std::string write(const Automaton& automaton, Writer writer = Writer::fa,
                                const Options& options = {});

enum class Unreachable { remove, keep };

/// Each step of the subset construction and of `options.minimizer`, as `nerode trace` prints it.
[[nodiscard]] std::string trace(const Automaton& automaton, const Options& options = {},
                                Unreachable unreachable = Unreachable::remove);

// States. One goes by its name in a file, or else by its number, as "q0".

/// Those that some start leads to.
[[nodiscard]] std::vector<std::string> reachable_states(const Automaton& automaton);
/// Those that lead to one that accepts. The rest are dead.
[[nodiscard]] std::vector<std::string> coreachable_states(const Automaton& automaton);
/// Those that empty moves lead to from `state`, itself included.
[[nodiscard]] std::vector<std::string> epsilon_closure(const Automaton& automaton,
                                                       std::string_view state);

/// The two halves of `trim`.
[[nodiscard]] Automaton remove_unreachable(const Automaton& automaton, const Options& options = {});
[[nodiscard]] Automaton remove_dead(const Automaton& automaton, const Options& options = {});
/// Gives each state the moves of its closure.
[[nodiscard]] Automaton remove_epsilon(const Automaton& automaton, const Options& options = {});

/// These three are about DFAs, and determinize an NFA first. A trap state is needed to be complete,
/// and is one too many to be minimal.
[[nodiscard]] bool is_complete(const Automaton& automaton, const Options& options = {});
[[nodiscard]] bool is_minimal(const Automaton& automaton, const Options& options = {});
/// Whether what their starts reach is the same, but for the names of states.
[[nodiscard]] bool are_isomorphic(const Automaton& left, const Automaton& right,
                                  const Options& options = {});

// Comparing. If both sides have tokens, those count, in every mode. Otherwise their languages do.

struct Difference {
    std::string text;   ///< A shortest one that tells the two apart.
    std::string start;  ///< The mode that it is read in, or `MODE.end` for the end of the input.
    /// What each side makes of it, for people to read: "accepts it", "makes it number".
    std::string left;
    std::string right;
};

/// Nothing if they are equivalent.
[[nodiscard]] std::optional<Difference> why_not_equivalent(const Automaton& left,
                                                           const Automaton& right,
                                                           const Options& options = {});
/// Nothing if `right` takes every text of `left`, and in the same way.
[[nodiscard]] std::optional<Difference> why_not_included(const Automaton& left,
                                                         const Automaton& right,
                                                         const Options& options = {});

// Languages. The language of an automaton is the texts that it matches as a whole, in its initial
// mode. Several rules with trailing context have none, and are refused. No result has tokens or
// modes.

[[nodiscard]] Automaton language(const Automaton& automaton, const Options& options = {});
[[nodiscard]] bool is_empty(const Automaton& automaton, const Options& options = {});
[[nodiscard]] bool is_finite(const Automaton& automaton, const Options& options = {});

[[nodiscard]] Automaton unite(const Automaton& left, const Automaton& right,
                              const Options& options = {});
[[nodiscard]] Automaton intersect(const Automaton& left, const Automaton& right,
                                  const Options& options = {});
[[nodiscard]] Automaton subtract(const Automaton& left, const Automaton& right,
                                 const Options& options = {});
[[nodiscard]] Automaton concatenate(const Automaton& left, const Automaton& right,
                                    const Options& options = {});
/// Both move on a symbol that both have, and each alone on one of its own.
[[nodiscard]] Automaton synchronize(const Automaton& left, const Automaton& right,
                                    const Options& options = {});

[[nodiscard]] Automaton star(const Automaton& automaton, const Options& options = {});
[[nodiscard]] Automaton reverse(const Automaton& automaton, const Options& options = {});
[[nodiscard]] Automaton prefix_closure(const Automaton& automaton, const Options& options = {});
/// For what is made from rules, all other text. For what is made only from automaton files, all
/// other strings of its own symbols.
[[nodiscard]] Automaton complement(const Automaton& automaton, const Options& options = {});
/// With a trap state for the missing moves.
[[nodiscard]] Automaton complete(const Automaton& automaton, const Options& options = {});

}  // namespace nerode
