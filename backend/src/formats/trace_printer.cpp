#include "nerode/backend/trace_printer.hpp"

#include <fmt/ranges.h>

#include <algorithm>

#include "nerode/automata/partition.hpp"
#include "nerode/backend/writers.hpp"
#include "nerode/text/quote.hpp"
#include "nerode/text/table.hpp"

namespace nerode {
namespace {

/// A to Z, then AA, AB, ...
std::string letters(std::size_t number) {
    return (number < 26 ? "" : letters(number / 26 - 1)) + static_cast<char>('A' + number % 26);
}

}  // namespace

void TracePrinter::use_names(const Names& names, std::size_t states) {
    names_ = {};
    for (const State state : Ids<State>{states}) names_.add(printable(names.of(state)));
    subsets_ = {};
}

// Brzozowski's algorithm adds states of its own, which mean nothing to the reader.
std::string TracePrinter::set_text(States states) const {
    StateSet sorted{states.begin(), states.end()};
    std::ranges::sort(sorted);
    sorted.erase(std::unique(sorted.begin(), sorted.end()), sorted.end());
    std::vector<std::string_view> parts;
    for (const State state : sorted) {
        if (index(state) < names_.size()) parts.emplace_back(names_[state]);
    }
    return fmt::format("{{{}}}", fmt::join(parts, ", "));
}

std::string TracePrinter::pair_text(StatePair pair) const {
    const auto [first, second] = std::minmax(pair.first, pair.second);
    return fmt::format("({}, {})", names_[first], names_[second]);
}

void TracePrinter::subset(State state, States members) {
    subsets_.add(letters(index(state)));
    new_members_ = set_text(members);
}

std::string TracePrinter::closure_text(States seeds, State target) {
    const std::string members = std::exchange(new_members_, {});
    const std::string moved = set_text(seeds);
    const bool adds_nothing = members.empty() || members == moved;
    return fmt::format("closure {} = {}{}{}", moved, adds_nothing ? "" : members + " = ",
                       subsets_[target], members.empty() ? "" : ", new");
}

void TracePrinter::subset_start(States seeds, State target) {
    out_.print("  start: {}\n", closure_text(seeds, target));
}

void TracePrinter::subset_move(State source, Symbol symbol, States moved, State target) {
    out_.print("  {} on {}: {}\n", subsets_[source], symbol_text(alphabet_, symbol),
               closure_text(moved, target));
}

void TracePrinter::partition(const Partition& partition) {
    std::vector<std::string> blocks;
    for (const std::vector<State>& block : members(partition)) blocks.push_back(set_text(block));
    out_.print("  π{} = {}\n", rounds_++, fmt::join(blocks, " "));
}

void TracePrinter::splitter(States splitter, Symbol symbol) {
    out_.print("  splitter {} on {}\n", set_text(splitter), symbol_text(alphabet_, symbol));
}

void TracePrinter::split(States one, States other) {
    StateSet both{one.begin(), one.end()};
    both.insert(both.end(), other.begin(), other.end());
    out_.print("    splits {} into {} and {}\n", set_text(both), set_text(one), set_text(other));
}

void TracePrinter::pass(std::size_t number) {
    pass_ = number;
    out_.print("  pass {}{}\n", number, number == 0 ? ": the pairs that accept differently" : "");
}

void TracePrinter::marked(StatePair pair, Symbol symbol) {
    marks_[std::minmax(pair.first, pair.second)] = pass_;
    out_.print("    mark {}{}\n", pair_text(pair),
               symbol == Symbol::epsilon ? "" : " by " + symbol_text(alphabet_, symbol));
}

void TracePrinter::depends(StatePair pair, Symbol symbol, StatePair successors) {
    out_.print("    put {} on the list of {}, by {}\n", pair_text(pair), pair_text(successors),
               symbol_text(alphabet_, symbol));
}

void TracePrinter::merged(StatePair pair) {
    out_.print("    merge {}\n", pair_text(pair));
}

void TracePrinter::reversed() {
    if (!subsets_.empty()) names_ = std::exchange(subsets_, {});
    for (std::string& name : names_) name += rounds_ == 0 ? "" : "'";
    out_.print("  reverse{}, and determinize{}\n", rounds_ == 0 ? "" : " again",
               rounds_ == 0 ? "" : " (A' is the A above)");
    ++rounds_;
}

void TracePrinter::print_table() {
    std::vector<TextRow> rows;
    for (std::size_t row = 1; row < names_.size(); ++row) {
        rows.push_back({"", names_[id_at<State>(row)]});
        for (const State column : Ids<State>{row}) {
            const auto mark = marks_.find({column, id_at<State>(row)});
            rows.back().push_back(mark == marks_.end() ? "=" : fmt::format("x{}", mark->second));
        }
    }
    rows.push_back({"", ""});
    rows.back().insert(rows.back().end(), names_.begin(), names_.end() - 1);
    out_.print("  the table, where x1 is a mark of pass 1 and = is no mark\n{}", aligned(rows));
}

void TracePrinter::conclude() {
    if (minimizer_ == Minimizer::moore && rounds_ > 0) {
        out_.print("  the next round changes nothing\n");
    }
    if (!marks_.empty() && minimizer_ != Minimizer::watson) print_table();
}

}  // namespace nerode
