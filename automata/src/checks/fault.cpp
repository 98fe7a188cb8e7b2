#include <fmt/format.h>

#include "nerode/automata/checks.hpp"
#include "nerode/error.hpp"
#include "nerode/text/quote.hpp"

namespace nerode {

namespace {

const char* stage_name(Stage stage) {
    switch (stage) {
        case Stage::simplify: return "simplification";
        case Stage::byte_classes: return "the division into classes";
        case Stage::to_bytes: return "the encoding as UTF-8";
        case Stage::first_match: return "the construction of a first match";
        case Stage::construction: return "the NFA's construction";
        case Stage::look_around: return "resolving look-around";
        case Stage::look_ahead: return "resolving (?!...)";
        case Stage::reduce: return "the NFA's reduction";
        case Stage::determinize: return "the subset construction";
        case Stage::trim: return "trimming";
        case Stage::minimize: return "minimization";
        case Stage::lenient: return "admitting invalid bytes";
        case Stage::pack: return "table packing";
        case Stage::part_nfa: return "the construction for parts";
        case Stage::part_tables: return "the packing of parts";
        case Stage::filter: return "the search filter";
        case Stage::emit: return "the emitter";
        case Stage::reference: return "the reference NFA";
    }
    return "a stage";
}

}  // namespace

void require_no_fault(const std::optional<Fault>& fault) {
    if (!fault) return;
    const std::string from = fault->start == 0 ? "" : fmt::format(" from start {}", fault->start);
    throw Error{Failure::check,
                fmt::format("{} failed its check: after {}{}, {}", stage_name(fault->stage),
                            quote(fault->example), from, fault->problem),
                "this is a fault in nerode, not in your source; please report it with the source"};
}

}  // namespace nerode
