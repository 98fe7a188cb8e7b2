// Fills in parts.hpp.in. The automaton of each kind has a namespace of its own.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "emit/engine_text.hpp"
#include "emit/identifiers.hpp"
#include "nerode/backend/emit.hpp"
#include "template.hpp"

namespace nerode {
namespace {

std::string array_text(std::string_view type, std::string_view name, const std::string& elements) {
    return fmt::format("inline constexpr {} {}[] = {{\n{}\n}};\n", type, name, elements);
}

/// C++ has no empty arrays, so one without elements gets a spare.
template <class Struct, class Spell>
std::string structs_text(const std::vector<Struct>& structs, Spell spell) {
    ArrayText text;
    for (const Struct& each : structs) {
        text.add(fmt::format("{{{}}}", fmt::join(spell(each), ", ")));
    }
    if (structs.empty()) text.add("{}");
    return std::move(text).take();
}

std::string automaton_text(const PackedPartDfa& dfa) {
    const auto numbers = [](std::string_view name, const std::vector<std::uint32_t>& array) {
        return array_text("std::uint32_t", name, numbers_text(array));
    };
    return numbers("starts", dfa.starts) + numbers("columns", dfa.columns) +
           numbers("moves", dfa.moves) + numbers("ends", dfa.ends) + numbers("links", dfa.links) +
           numbers("tags", dfa.tags) +
           "inline constexpr PartDfa automaton = {starts, columns, moves, ends, links, tags};\n";
}

std::string automaton_text(const OrderedNfa& nfa) {
    const std::string states = structs_text(nfa.offsets, [](engine::PartNfa::State state) {
        return std::array{state.first_byte_move, state.first_empty_move};
    });
    const std::string byte_moves = structs_text(nfa.byte_moves, [](OrderedNfa::ByteMove move) {
        return std::array{move.first, move.last, move.target};
    });
    const std::string empty_moves = structs_text(nfa.empty_moves, [](OrderedNfa::EmptyMove move) {
        return std::array{move.guard, move.slot, move.target};
    });
    return array_text("PartNfa::State", "states", states) +
           array_text("PartNfa::ByteMove", "byte_moves", byte_moves) +
           array_text("PartNfa::EmptyMove", "empty_moves", empty_moves) +
           fmt::format(
               "inline constexpr PartNfa automaton = {{states, byte_moves, empty_moves, {}, {}, "
               "{}}};\n",
               nfa.size(), nfa.slot_count, index(nfa.start));
}

/// Unrolling takes the compiler time, so many kinds get fewer steps each.
std::string call_for(const PartTables& tables, KindId kind) {
    const std::string automaton = fmt::format("groups::kind_{}::automaton", index(kind));
    const char* const text =
        tables.is_lenient ? "groups::with_invalid_bytes_alike(token.text)" : "token.text";
    if (std::holds_alternative<OrderedNfa>(tables.automata.at(kind))) {
        return fmt::format("groups::find_parts({}, {}, slots.data())", automaton, text);
    }
    const std::size_t steps = std::min<std::size_t>(48, 256 / tables.automata.size());
    return fmt::format("groups::find_parts<{}, {}>({}, slots.data())", automaton, steps, text);
}

PastedHeaders engine_for(const PartTables& tables) {
    const bool needs_nfa = std::ranges::any_of(tables.automata, [](const auto& each) {
        return std::holds_alternative<OrderedNfa>(each.second);
    });
    std::vector<std::string_view> names{"parts.hpp", "part_path.hpp"};
    if (needs_nfa) names.emplace_back("part_nfa.hpp");
    if (tables.is_lenient) names.emplace_back("part_text.hpp");
    return paste_engine_headers(names);
}

}  // namespace

std::string emit_parts(const PartTables& tables, const std::string& name_space) {
    auto [includes, engine] = engine_for(tables);
    Fields fields{{"namespace", name_space},
                  {"includes", std::move(includes)},
                  {"engine", std::move(engine)},
                  {"slot_count", fmt::to_string(2 * tables.part_count)},
                  {"tables", ""},
                  {"cases", ""}};
    for (const auto& [kind, automaton] : tables.automata) {
        fields["tables"] += fmt::format(
            "namespace kind_{0} {{\n{1}}}  // namespace kind_{0}\n", index(kind),
            std::visit([](const auto& each) { return automaton_text(each); }, automaton));
        fields["cases"] +=
            fmt::format("        case {}: {}; break;\n", index(kind), call_for(tables, kind));
    }
    const std::vector<std::string> members = enumerators(tables.names);
    for (std::size_t part = 0; part < members.size(); ++part) {
        fields["members"] +=
            fmt::format("    std::optional<std::string_view> {};\n", members[part]);
        fields["assignments"] += fmt::format("    found.{} = part({});\n", members[part], part);
    }
    fields["guard"] = fmt::format("NERODE_PARTS_{}{}", fingerprint(name_space + fields["members"]),
                                  fingerprint(fields["tables"]));
    return fill(embedded_file("parts.hpp.in"), fields);
}

}  // namespace nerode
