// Reads a generated header back, and compares every number and name that decides a token with the
// checked tables. The fields are listed here anew on purpose: a list that the emitter shared could
// leave one out on both sides. The cost is linear in the text.

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "checks/c_arrays.hpp"
#include "nerode/backend/emit.hpp"

namespace nerode {
namespace {

using Words = std::vector<std::string>;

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
    Readback(std::string_view text, std::string_view name_space)
        : definitions_{read_c_definitions(text)},
          outer_{std::string{name_space} + "::"},
          detail_{outer_ + "detail::"} {}

    void compare(const PackedTables& tables, const Lexicon& lexicon) {
        Words kinds{lexicon.kinds.begin(), lexicon.kinds.end()};
        kinds.emplace_back("error");
        compare_names("Kind", "kind_names", kinds);
        compare_names("Mode", "mode_names", {lexicon.modes.begin(), lexicon.modes.end()});
        const bool has_trailing_context = !lexicon.trailing_contexts.empty();
        expect_words("Table",
                     {"engine::Tables<Row", has_trailing_context ? "engine::Trailing::possible>"
                                                                 : "engine::Trailing::none>"});
        compare_settings(tables);
        std::visit([&](const auto& arrays) { compare_arrays(arrays); }, tables.arrays);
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

    void expect_array(std::string_view name, std::string_view element, const auto& numbers) {
        const CDefinition& found = array(name, element);
        expect(std::ranges::equal(found.numbers, numbers) && found.words.empty(), name);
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
        const auto& [rows, class_count, first_failure, search_entry, error_kind, looks_ahead,
                     is_utf8] = settings;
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
        expect_setting("looks_ahead", looks_ahead ? 1 : 0);
        expect_setting("is_utf8", is_utf8 ? 1 : 0);
        expect_words("columns", {"engine::columns_of(classes", "moves", "fields.rows.count)"});
    }

    template <class Row>
    void compare_arrays(const RowArrays<Row>& arrays) {
        const auto& [classes, moves, kind_of, action_of, entries, loop_of, end_kinds, loops,
                     actions] = arrays;
        expect_words("Row", {sizeof(Row) == 2 ? "std::uint16_t" : "std::uint32_t"});
        expect_array("classes", "std : : uint8_t", classes);
        expect_array("moves", "Row", moves);
        expect_array("kind_of", "Row", kind_of);
        expect_array("action_of", "Row", action_of);
        expect_array("entries", "Row", entries);
        expect_array("loop_of", "Row", loop_of);
        expect_array("end_kinds", "Row", end_kinds);
        std::vector<std::uint8_t> loop_bytes;
        for (const engine::ByteSet& loop : loops) {
            loop_bytes.insert(loop_bytes.end(), loop.begin(), loop.end());
        }
        expect_array("loops", "engine : : ByteSet", loop_bytes);
        compare_actions(actions);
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

    std::vector<CDefinition> definitions_;
    CDefinition missing_;
    std::string outer_;
    std::string detail_;
    std::string problem_;
};

}  // namespace

std::optional<Fault> check_emitted(const PackedTables& tables, const Lexicon& lexicon,
                                   std::string_view name_space, std::string_view text) {
    Readback readback{text, name_space};
    readback.compare(tables, lexicon);
    if (readback.problem().empty()) return std::nullopt;
    return Fault{Stage::emit, 0, "", readback.problem()};
}

}  // namespace nerode
