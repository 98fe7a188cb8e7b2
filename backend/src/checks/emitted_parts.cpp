// Reads the generated code for parts back, and compares its arrays, the automaton of each kind and
// the number of each member with the checked tables. The cost is linear in the text for each kind.

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "checks/c_arrays.hpp"
#include "nerode/backend/emit.hpp"

namespace nerode {
namespace {

class PartsReadback {
public:
    PartsReadback(std::string_view text, std::string_view name_space)
        : text_{text}, definitions_{read_c_definitions(text)}, name_space_{name_space} {}

    /// The name of something that is wrong, or "".
    std::string compare(const PartTables& tables) && {
        for (const auto& [kind, automaton] : tables.automata) {
            scope_ = fmt::format("{}::detail::groups::kind_{}::", name_space_, index(kind));
            std::visit([&](const auto& each) { compare_automaton(each); }, automaton);
            const char bracket = std::holds_alternative<OrderedNfa>(automaton) ? '(' : '<';
            expect_text(fmt::format("case {0}: groups::find_parts{1}groups::kind_{0}::automaton,",
                                    index(kind), bracket));
        }
        expect_text(fmt::format("std::array<std::size_t, {}> slots;", tables.part_count * 2));
        compare_members(tables.names);
        return std::move(wrong_);
    }

private:
    using Numbers = std::vector<std::int64_t>;

    void expect(bool holds, std::string_view name) {
        if (!holds && wrong_.empty()) wrong_ = name;
    }

    void expect_text(const std::string& part) { expect(text_.find(part) != text_.npos, part); }

    void expect_value(const std::string& name, const auto& numbers,
                      const std::vector<std::string>& words = {}) {
        const CDefinition* const found = find_definition(definitions_, scope_ + name);
        expect(found != nullptr && std::ranges::equal(found->numbers, numbers) &&
                   found->words == words,
               scope_ + name);
    }

    void compare_automaton(const PackedPartDfa& dfa) {
        const auto& [starts, columns, moves, ends, links, tags] = dfa;
        expect_value("starts", starts);
        expect_value("columns", columns);
        expect_value("moves", moves);
        expect_value("ends", ends);
        expect_value("links", links);
        expect_value("tags", tags);
        expect_value("automaton", Numbers{},
                     {"starts", "columns", "moves", "ends", "links", "tags"});
    }

    void compare_automaton(const OrderedNfa& nfa) {
        expect_value("states", words_in(nfa.offsets));
        expect_value("byte_moves", words_in(nfa.byte_moves));
        expect_value("empty_moves", words_in(nfa.empty_moves));
        const auto [states, byte_moves, empty_moves, state_count, slot_count, start] = nfa.view();
        expect_value("automaton", Numbers{state_count, slot_count, start},
                     {"states", "byte_moves", "empty_moves"});
    }

    /// The fields of each struct, in the order in which they lie in memory.
    template <class Struct>
    static Numbers words_in(const std::vector<Struct>& structs) {
        Numbers numbers;
        for (const Struct& each : structs) {
            const auto fields = std::bit_cast<std::array<std::uint32_t, sizeof(Struct) / 4>>(each);
            numbers.insert(numbers.end(), fields.begin(), fields.end());
        }
        return numbers;
    }

    /// A name that C++ does not allow may have gained an `n` before it or underscores after it.
    void compare_members(const std::vector<std::string>& names) {
        std::size_t part = 0;
        for (const CDefinition& each : definitions_) {
            if (!each.name.starts_with("found.")) continue;
            const std::string member = each.name.substr(each.name.find('.') + 1);
            const std::string name = part < names.size() ? names[part] : "?";
            const std::string stem = name.front() <= '9' ? 'n' + name : name;
            const bool is_its_name = member.starts_with(stem) &&
                                     member.find_first_not_of('_', stem.size()) == member.npos &&
                                     (member == name || std::ranges::count(names, member) == 0);
            expect(is_its_name && each.words == std::vector{fmt::format("part({})", part)}, member);
            ++part;
        }
        expect(part == names.size(), "Parts");
    }

    std::string_view text_;
    std::vector<CDefinition> definitions_;
    std::string_view name_space_;
    std::string scope_;  // of the kind being compared
    std::string wrong_;
};

}  // namespace

std::optional<Fault> check_emitted_parts(const PartTables& tables, std::string_view name_space,
                                         std::string_view text) {
    const std::string wrong = PartsReadback{text, name_space}.compare(tables);
    if (wrong.empty()) return std::nullopt;
    return Fault{Stage::emit, 0, "",
                 fmt::format("'{}' in the header is not what the checked tables say", wrong)};
}

}  // namespace nerode
