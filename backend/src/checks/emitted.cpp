// Reads a generated header back, and compares every number and name that decides a token with the
// checked tables. The fields are listed here anew on purpose: a list that the emitter shared could
// leave one out on both sides. Compact moves are looked up for every row and class. The cost is
// linear in the size of the dense table.

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "checks/c_arrays.hpp"
#include "checks/direct_code.hpp"
#include "nerode/backend/emit.hpp"

namespace nerode {
namespace {

using Words = std::vector<std::string>;
using Numbers = std::vector<std::int64_t>;

/// The letters and digits of a name, which its enumerator must keep.
std::string letters_of(std::string_view name) {
    std::string letters;
    std::ranges::copy_if(name, std::back_inserter(letters), [](char byte) {
        return (byte >= '0' && byte <= '9') || (byte >= 'a' && byte <= 'z') ||
               (byte >= 'A' && byte <= 'Z');
    });
    return letters;
}

class Readback {
public:
    Readback(const ScannerText& text, std::string_view name_space)
        : header_{text.header},
          definitions_{read_c_definitions(text.header)},
          outer_{std::string{name_space} + "::"},
          detail_{outer_ + "detail::"} {
        for (CDefinition& each : read_c_definitions(text.source)) adopt(std::move(each));
    }

    void compare(const PackedTables& tables, const Lexicon& lexicon) {
        Words kinds{lexicon.kinds.begin(), lexicon.kinds.end()};
        kinds.emplace_back("error");
        compare_names("Kind", "kind_names", kinds);
        compare_names("Mode", "mode_names", {lexicon.modes.begin(), lexicon.modes.end()});
        compare_type(lexicon);
        compare_settings(tables);
        std::visit([&](const auto& arrays) { compare_arrays(arrays); }, tables.arrays);
        expect(has_right_direct_code(tables, header_), "read_directly");
    }

    [[nodiscard]] const std::string& problem() const { return problem_; }

private:
    void expect(bool holds, std::string_view name) {
        if (!holds && problem_.empty()) {
            problem_ = fmt::format("'{}' in the header is not what the checked tables say", name);
        }
    }

    const CDefinition& defined(const std::string& scope, std::string_view name) {
        const CDefinition* const found = find_definition(definitions_, scope + std::string{name});
        expect(found != nullptr, name);
        return found == nullptr ? missing_ : *found;
    }

    /// An array of the source file counts as the header's, if that declares it just so.
    void adopt(CDefinition array) {
        constexpr std::string_view before = "extern const std : : ";
        const std::string element = array.type.substr(std::min(before.size(), array.type.size()));
        const std::string declaration =
            fmt::format("\nextern const std::{} {}[{}];\n", element, array.name, array.bounds);
        expect(array.type.starts_with(before) && header_.find(declaration) != header_.npos &&
                   array.bounds == fmt::to_string(array.numbers.size()),
               array.name);
        array.type = "inline constexpr std : : " + element;
        array.bounds.clear();
        definitions_.push_back(std::move(array));
    }

    /// Learns the form of the table and its two types, from what it derives from.
    void compare_type(const Lexicon& lexicon) {
        for (const std::string_view form : {"Tables", "CompactTables"}) {
            for (const unsigned row : {16U, 32U}) {
                for (const unsigned index : {8U, 16U, 32U}) {
                    const CDefinition* const found = find_definition(
                        definitions_,
                        fmt::format("{}Table:engine::{}<std::uint{}_t,std::uint{}_t>::"
                                    "may_have_trailing_context",
                                    detail_, form, row, index));
                    if (found == nullptr) continue;
                    is_compact_ = form != "Tables";
                    row_bits_ = row;
                    index_bits_ = index;
                    return expect(
                        found->numbers == Numbers{lexicon.trailing_contexts.empty() ? 0 : 1},
                        "Table");
                }
            }
        }
        expect(false, "Table");
    }

    void expect_words(std::string_view name, const Words& words) {
        const CDefinition& found = defined(detail_, name);
        expect(found.words == words && found.numbers.empty(), name);
    }

    void expect_setting(std::string_view name, std::int64_t value) {
        const CDefinition& found = defined(detail_, fmt::format("table.{}", name));
        expect(found.numbers == std::vector{value} && found.words.empty(), name);
    }

    /// The array must also be the one that the field of its name points to.
    const CDefinition& array(std::string_view name, std::string_view element) {
        expect_words(fmt::format("table.{}", name), {std::string{name}});
        const CDefinition& found = defined(detail_, name);
        expect(found.type == fmt::format("inline constexpr {}", element) && found.bounds.empty(),
               name);
        return found;
    }

    const Numbers& numbers_of(std::string_view name, unsigned bits) {
        const CDefinition& found = array(name, fmt::format("std : : uint{}_t", bits));
        const auto fits = [&](std::int64_t number) { return number >> bits == 0; };
        expect(found.words.empty() && std::ranges::all_of(found.numbers, fits), name);
        return found.numbers;
    }

    void expect_array(std::string_view name, unsigned bits, const auto& numbers) {
        expect(std::ranges::equal(numbers_of(name, bits), numbers), name);
    }

    void compare_names(std::string_view type, std::string_view array_name, const Words& names) {
        expect_words(array_name, names);
        const CDefinition& found = defined(outer_, type);
        expect(found.words.size() == names.size() && found.numbers.empty(), type);
        const std::set<std::string_view> spellings{found.words.begin(), found.words.end()};
        for (std::size_t i = 0; i < std::min(names.size(), found.words.size()); ++i) {
            const std::string& spelling = found.words[i];
            if (spelling == names[i]) continue;
            const std::string letters = letters_of(spelling);
            expect(!spellings.contains(names[i]) && spelling.find('=') == std::string::npos &&
                       (letters == letters_of(names[i]) || letters == 'n' + letters_of(names[i])),
                   type);
        }
    }

    void compare_settings(const engine::Settings& settings) {
        const auto& [rows, class_count, first_failure, search_entry, error_kind, looks_behind,
                     looks_ahead, is_utf8] = settings;
        const auto& [first_opening, first_skipped, first_inner, end_skipped, first_entry, count] =
            rows;
        expect_setting("rows.first_opening", first_opening);
        expect_setting("rows.first_skipped", first_skipped);
        expect_setting("rows.first_inner", first_inner);
        expect_setting("rows.end_skipped", end_skipped);
        expect_setting("rows.first_entry", first_entry);
        expect_setting("rows.count", count);
        expect_setting("class_count", class_count);
        expect_setting("first_failure", first_failure);
        expect_setting("search_entry", search_entry);
        expect_setting("error_kind", error_kind);
        expect_setting("looks_behind", looks_behind ? 1 : 0);
        expect_setting("looks_ahead", looks_ahead ? 1 : 0);
        expect_setting("is_utf8", is_utf8 ? 1 : 0);
    }

    template <class Row>
    void compare_arrays(const RowArrays<Row>& arrays) {
        const auto& [classes, moves, kind_of, action_of, entries, loop_of, end_kinds, loops,
                     actions] = arrays;
        expect(row_bits_ == 8 * sizeof(Row), "Table");
        if (is_compact_) {
            compare_compact(moves, kind_of.size());
        } else {
            expect_array("moves", row_bits_, moves);
            expect_words("columns", {"engine::columns_of(classes", "moves",
                                     fmt::format("{})", kind_of.size())});
            expect_words("table.columns", {"columns.data()"});
        }
        // The largest number of its type is a special kind, and so must be no other.
        const std::int64_t special = (std::int64_t{1} << index_bits_) - 1;
        Numbers kinds;
        for (const Row kind : kind_of) {
            const bool is_special = kind == static_cast<Row>(-1);
            expect(is_special || kind < special, "kind_of");
            kinds.push_back(is_special ? special : kind);
        }
        expect_array("classes", 8, classes);
        expect_array("kind_of", index_bits_, kinds);
        expect_array("action_of", index_bits_, action_of);
        expect_array("entries", row_bits_, entries);
        expect_array("loop_of", index_bits_, loop_of);
        expect_array("end_kinds", index_bits_, end_kinds);
        std::vector<std::uint8_t> loop_bytes;
        for (const engine::ByteSet& loop : loops) {
            loop_bytes.insert(loop_bytes.end(), loop.begin(), loop.end());
        }
        const CDefinition& sets = array("loops", "engine : : ByteSet");
        expect(std::ranges::equal(sets.numbers, loop_bytes) && sets.words.empty(), "loops");
        compare_actions(actions);
    }

    template <class Row>
    void compare_compact(const std::vector<Row>& moves, std::size_t rows) {
        const Numbers& defaults = numbers_of("defaults", row_bits_);
        const Numbers& shapes = numbers_of("shapes", 32);
        const Numbers& slots = numbers_of("slots", 32);
        const std::size_t columns = moves.size() / rows;
        expect(shapes.size() == rows, "shapes");
        for (std::size_t row = 0; row < rows && problem_.empty(); ++row) {
            const auto first_slot = static_cast<std::size_t>(shapes[row] / 256);
            const auto first_default = static_cast<std::size_t>(shapes[row] % 256) * columns;
            expect(
                first_slot + columns <= slots.size() && first_default + columns <= defaults.size(),
                "shapes");
            for (std::size_t column = 0; column < columns && problem_.empty(); ++column) {
                const std::int64_t slot = slots[first_slot + column];
                const bool is_exception = static_cast<std::size_t>(slot % 256) == column;
                expect((is_exception ? slot / 256 : defaults[first_default + column]) ==
                           moves[column * rows + row],
                       is_exception ? "slots" : "defaults");
            }
        }
    }

    /// Their fields are written without names, so the order of the struct's own counts too.
    void compare_actions(const std::vector<engine::Action>& actions) {
        Words fields;
        for (const CDefinition& each : definitions_) {
            if (each.scope.starts_with("nerode_engine_") && each.scope.ends_with("::Action::")) {
                fields.push_back(each.name);
            }
        }
        expect(
            fields == Words{"kind", "skip", "jump", "mode", "frame", "next_frame", "head", "tail"},
            "Action");

        std::vector<std::int64_t> numbers;
        Words jumps;
        for (const engine::Action& each : actions) {
            numbers.insert(numbers.end(), {each.kind, each.skip ? 1 : 0, each.mode, each.frame,
                                           each.next_frame, each.head, each.tail});
            jumps.emplace_back(each.jump == Jump::stay   ? "engine::Jump::stay"
                               : each.jump == Jump::go   ? "engine::Jump::go"
                               : each.jump == Jump::push ? "engine::Jump::push"
                                                         : "engine::Jump::pop");
        }
        const CDefinition& found = array("actions", "engine : : Action");
        expect(found.numbers == numbers && found.words == jumps, "actions");
    }

    std::string_view header_;
    std::vector<CDefinition> definitions_;
    CDefinition missing_;
    std::string outer_;
    std::string detail_;
    std::string problem_;
    bool is_compact_ = false;
    unsigned row_bits_ = 0;
    unsigned index_bits_ = 0;
};

}  // namespace

std::optional<Fault> check_emitted(const PackedTables& tables, const Lexicon& lexicon,
                                   std::string_view name_space, const ScannerText& text) {
    Readback readback{text, name_space};
    readback.compare(tables, lexicon);
    if (readback.problem().empty()) return std::nullopt;
    return Fault{Stage::emit, 0, "", readback.problem()};
}

}  // namespace nerode
