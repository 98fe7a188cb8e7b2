#pragma once

#include <fmt/format.h>

#include <map>
#include <string>

#include "nerode/automata/minimize.hpp"
#include "nerode/automata/named.hpp"
#include "nerode/automata/trace.hpp"

namespace nerode {

/// Text that grows within a budget.
class Transcript {
public:
    explicit Transcript(const Budget& budget) : budget_{budget} {}

    template <class... Values>
    void print(fmt::format_string<Values...> format, Values&&... values) {
        fmt::format_to(fmt::appender{buffer_}, format, std::forward<Values>(values)...);
        budget_.require(4 * buffer_.size(), "the trace");
    }
    [[nodiscard]] std::string text() const { return fmt::to_string(buffer_); }

private:
    Budget budget_;
    fmt::memory_buffer buffer_;
};

/// Prints the steps of an algorithm as a textbook would. Subsets are called A, B, C, ...
class TracePrinter : public Trace {
public:
    TracePrinter(Transcript& out, const Alphabet& alphabet, Minimizer minimizer)
        : out_{out}, alphabet_{alphabet}, minimizer_{minimizer} {}

    /// The steps that follow are about an automaton with these states.
    void use_names(const Names& names, std::size_t states);
    /// Those of the subsets so far.
    [[nodiscard]] const IdVector<State, std::string>& subset_names() const { return subsets_; }
    [[nodiscard]] std::string set_text(States states) const;

    /// What an algorithm leaves for its end: the fixed point, or the table of pairs.
    void conclude();

    void subset(State state, States members) override;
    void subset_start(States seeds, State target) override;
    void subset_move(State source, Symbol symbol, States moved, State target) override;
    void partition(const Partition& partition) override;
    void splitter(States splitter, Symbol symbol) override;
    void split(States one, States other) override;
    void pass(std::size_t number) override;
    void marked(StatePair pair, Symbol symbol) override;
    void depends(StatePair pair, Symbol symbol, StatePair successors) override;
    void merged(StatePair pair) override;
    void reversed() override;

private:
    [[nodiscard]] std::string pair_text(StatePair pair) const;
    std::string closure_text(States seeds, State target);
    void print_table();

    Transcript& out_;
    const Alphabet& alphabet_;
    Minimizer minimizer_;
    IdVector<State, std::string> names_;

    IdVector<State, std::string> subsets_;
    std::string new_members_;  // of the subset that the next step has found
    std::size_t rounds_ = 0;
    std::size_t pass_ = 0;
    std::map<std::pair<State, State>, std::size_t> marks_;  // the pass of each
};

}  // namespace nerode
