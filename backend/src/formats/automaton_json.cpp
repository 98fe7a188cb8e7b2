#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "nerode/backend/writers.hpp"
#include "nerode/text/json.hpp"

namespace nerode {
namespace {

using Items = std::vector<std::string>;

std::string json_list(const Items& items) {
    return items.empty() ? "[]" : fmt::format("[\n    {}\n  ]", fmt::join(items, ",\n    "));
}

std::string symbol_json(const Alphabet& alphabet, Symbol symbol) {
    if (alphabet.unit() == Unit::name) {
        return fmt::format(R"({{"name": {}}})", json_string(alphabet.name(symbol)));
    }
    Items ranges;
    for (const auto [first, last] : alphabet.members(symbol).ranges()) {
        ranges.push_back(fmt::format("[{}, {}]", std::uint32_t{first}, std::uint32_t{last}));
    }
    return fmt::format(R"({{"name": {}, "ranges": [{}]}})",
                       json_string(symbol_text(alphabet, symbol)), fmt::join(ranges, ", "));
}

}  // namespace

std::string write_json(const NamedNfa& named) {
    const auto& [nfa, names] = named;
    Items symbols;
    for (const Symbol symbol : nfa.alphabet().symbols()) {
        symbols.push_back(symbol_json(nfa.alphabet(), symbol));
    }

    Items starts;
    for (const StateSet& start : nfa.starts()) {
        Items states;
        for (const State state : start) states.push_back(fmt::to_string(index(state)));
        const std::string name = names.starts.empty() ? "initial" : names.starts[starts.size()];
        starts.push_back(fmt::format(R"({{"name": {}, "states": [{}]}})", json_string(name),
                                     fmt::join(states, ", ")));
    }

    Items states;
    Items transitions;
    for (const State state : nfa.states()) {
        const bool is_final = nfa.label(state) != Label::none;
        const std::string token =
            is_final && !names.labels.empty()
                ? R"(, "token": )" + json_string(names.labels[nfa.label(state)])
                : "";
        states.push_back(fmt::format(R"({{"name": {}, "final": {}{}}})",
                                     json_string(names.of(state)), is_final, token));
        for (const auto [symbol, target] : nfa.moves(state)) {
            transitions.push_back(fmt::format(
                R"({{"from": {}, "symbol": {}, "to": {}}})", index(state),
                symbol == Symbol::epsilon ? "null" : fmt::to_string(index(symbol)), index(target)));
        }
    }
    constexpr std::array units{"byte", "character", "name"};
    return fmt::format(
        "{{\n  \"unit\": \"{}\",\n  \"alphabet\": {},\n  \"states\": {},\n  \"starts\": {},\n  "
        "\"transitions\": {}\n}}\n",
        units[index(nfa.alphabet().unit())], json_list(symbols), json_list(states),
        json_list(starts), json_list(transitions));
}

}  // namespace nerode
