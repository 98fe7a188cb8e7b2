// Reads a scanner of `nerode lex` back, and compares it with the checked tables and the lex file.
//
// The user's code may hold anything, so it is cut out first: each piece must stand where the writer
// says, and gives way to a line with its number. What remains is read for its arrays, its macros,
// the labels of the actions and the optional parts of the runtime. The cost is linear in the text.

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "checks/c_arrays.hpp"
#include "nerode/backend/emit_lex.hpp"
#include "nerode/text/strings.hpp"

namespace nerode {
namespace {

std::string stand_in_for_code(std::size_t number) {
    return fmt::format("code {};", number);
}

/// The user's code, and the lines that decide when it runs, in the order that they must have.
struct Outline {
    std::vector<std::string_view> code;
    std::vector<std::string> lines;

    void add(const Code& piece) {
        const std::size_t last = piece.text.find_last_not_of(" \t\n");
        if (last == std::string::npos) return;
        lines.push_back(stand_in_for_code(code.size()));
        code.push_back(std::string_view{piece.text}.substr(0, last + 1));
    }
    void add(const std::vector<Code>& pieces) {
        for (const Code& piece : pieces) add(piece);
    }
    void add(const LexAction& action) {
        if (!action.rules.empty() || !action.end_conditions.empty()) {
            for (const std::size_t rule : action.rules) add_label(std::to_string(rule));
            for (const std::size_t condition : action.end_conditions) add_end_label(condition);
            add(action.code);
            lines.emplace_back("YY_BREAK");
        }
        add(action.after);
    }
    void add_label(std::string_view value) { lines.push_back(fmt::format("case {}:", value)); }
    void add_end_label(std::size_t condition) {
        add_label(fmt::format("YY_STATE_EOF({})", condition));
    }
};

Outline outline_of(const LexProgram& program) {
    Outline outline;
    outline.add(program.top);
    outline.add(program.definitions);
    outline.add(program.prologue);
    std::set<std::size_t> ended;
    for (const LexAction& action : program.actions) {
        outline.add(action);
        ended.insert(action.end_conditions.begin(), action.end_conditions.end());
    }
    outline.add_label("YYN_DEFAULT_RULE");
    outline.lines.emplace_back("YY_BREAK");
    for (std::size_t condition = 0; condition < program.conditions.size(); ++condition) {
        if (!ended.contains(condition)) outline.add_end_label(condition);
    }
    outline.add(program.epilogue);
    return outline;
}

/// Nothing, if the pieces are not where the scanner says.
std::optional<std::string> without_code(const LexScanner& scanner,
                                        const std::vector<std::string_view>& code) {
    if (scanner.code_offsets.size() != code.size()) return std::nullopt;
    const std::string_view text = scanner.text;
    std::string rest;
    std::size_t at = 0;
    for (std::size_t piece = 0; piece < code.size(); ++piece) {
        const std::size_t offset = scanner.code_offsets[piece];
        if (offset < at || offset > text.size() || !text.substr(offset).starts_with(code[piece])) {
            return std::nullopt;
        }
        rest.append(text.substr(at, offset - at)).append(stand_in_for_code(piece));
        at = offset + code[piece].size();
    }
    return rest.append(text.substr(at));
}

class LexReadback {
public:
    explicit LexReadback(std::string_view text) : definitions_{read_c_definitions(text)} {
        // The rest are statements of the runtime, which name the arrays too.
        std::erase_if(definitions_, [](const CDefinition& each) {
            return !each.type.starts_with("static const ");
        });
        for (std::string_view line : lines_of(text)) {
            line.remove_prefix(std::min(line.find_first_not_of(' '), line.size()));
            if (line.starts_with("case ")) outline_.push_back(line.substr(0, line.find(':') + 1));
            if (line.starts_with("code ") || line == "YY_BREAK") outline_.push_back(line);
            if (line.starts_with("#define ") || line.starts_with("typedef ")) lines_.insert(line);
            if (line.starts_with("static ")) declarations_.push_back(line);
        }
    }

    void compare_program(const LexProgram& program, const Outline& outline) {
        expect(std::ranges::equal(outline_, outline.lines), "the switch of the actions");
        for (std::size_t condition = 0; condition < program.conditions.size(); ++condition) {
            expect_macro(program.conditions[condition], condition);
        }
    }

    void compare_tables(const LexTables& tables, const LexOptions& options) {
        expect_macro("YY_NUM_RULES", tables.may_span_lines.size() - 1);
        expect_macro("YYN_COLUMNS", tables.columns);
        expect_macro("YYN_FIRST_SPARSE_ROW", tables.first_sparse_row);
        expect_macro("YYN_FIRST_LEAF", tables.first_leaf);
        expect_macro("YYN_NUL_COLUMN", tables.nul_column);
        expect_macro("YYN_ACCEPT_COLUMN", LexTables::accept_column);
        expect_array("yyn_class", tables.column_of);
        expect_array("yyn_starts", tables.starts);
        expect_array("yyn_table", tables.cells);
        if (!tables.column_at.empty()) expect_array("yyn_column_at", tables.column_at);
        if (!tables.rule_lists.empty()) expect_array("yyn_rule_lists", tables.rule_lists);
        if (options.has("yylineno")) expect_array("yyn_may_span_lines", tables.may_span_lines);
        if (!tables.trailing_contexts.empty()) compare_trailing_contexts(tables);
    }

    void compare_features(const LexTables& tables) {
        const auto varies = [](const LexTables::TrailingContext& each) {
            return std::max(each.head_length, each.tail_length) < 0;
        };
        expect_macro("YYN_STARTS_PER_CONDITION", tables.sees_line_starts ? 2 : 1);
        expect_function("yyn_note_line_start", tables.sees_line_starts);
        expect_function("yyn_sparse_move", !tables.column_at.empty());
        expect_function("yyn_next_choice", !tables.rule_lists.empty());
        expect_function("yyn_give_back_tail", !tables.trailing_contexts.empty());
        expect_function("yyn_split", std::ranges::any_of(tables.trailing_contexts, varies));
    }

    [[nodiscard]] const std::string& problem() const { return problem_; }

private:
    void expect(bool holds, std::string_view name) {
        if (!holds && problem_.empty()) problem_ = fmt::format("{} is wrong in the scanner", name);
    }

    void expect_macro(std::string_view name, std::size_t value) {
        expect(lines_.contains(fmt::format("#define {} {}", name, value)), name);
    }

    void expect_function(std::string_view name, bool is_needed) {
        const std::string head = fmt::format(" {}(", name);
        const auto declares = [&](std::string_view line) { return line.find(head) != line.npos; };
        expect(std::ranges::any_of(declarations_, declares) == is_needed, name);
    }

    /// Whether the type, or the one that it is a name for, is unsigned and wide enough.
    [[nodiscard]] bool holds_all(std::string_view type, const auto& numbers) const {
        const std::uint64_t largest = std::ranges::max(numbers);
        return std::ranges::any_of(std::array{8, 16, 32}, [&](int bits) {
            const std::string sized = fmt::format("uint{}_t", bits);
            return largest >> bits == 0 &&
                   (type == sized || lines_.contains(fmt::format("typedef {} {};", sized, type)));
        });
    }

    /// The type of its elements, or "" if the array is missing or has other numbers.
    [[nodiscard]] std::string_view type_of(std::string_view name, const auto& numbers) const {
        const CDefinition* const found = find_definition(definitions_, name);
        if (found == nullptr || !found->words.empty() || !found->bounds.empty() ||
            !std::ranges::equal(found->numbers, numbers)) {
            return "";
        }
        return std::string_view{found->type}.substr(found->type.rfind(' ') + 1);
    }

    void expect_array(std::string_view name, const auto& numbers) {
        expect(holds_all(type_of(name, numbers), numbers), name);
    }

    void compare_trailing_contexts(const LexTables& tables) {
        std::vector<std::int64_t> numbers;
        for (const LexTables::TrailingContext& each : tables.trailing_contexts) {
            numbers.insert(numbers.end(),
                           {each.head_length, each.tail_length, each.head_row, each.tail_row});
        }
        expect(type_of("yyn_trailing_contexts", numbers) == "int32_t", "yyn_trailing_contexts");
        expect_array("yyn_trailing_context_of", tables.trailing_context_of);
    }

    std::vector<CDefinition> definitions_;
    std::vector<std::string_view> outline_;
    std::set<std::string_view, std::less<>> lines_;  // with a macro or a typedef
    std::vector<std::string_view> declarations_;
    std::string problem_;
};

}  // namespace

std::optional<Fault> check_emitted_lex(const LexProgram& program, const LexTables& tables,
                                       const LexScanner& scanner) {
    const Outline outline = outline_of(program);
    const std::optional<std::string> own_text = without_code(scanner, outline.code);
    if (!own_text) return Fault{Stage::emit, 0, "", "the lex file's code is wrong in the scanner"};

    LexReadback readback{*own_text};
    readback.compare_program(program, outline);
    readback.compare_tables(tables, program.options);
    readback.compare_features(tables);
    if (readback.problem().empty()) return std::nullopt;
    return Fault{Stage::emit, 0, "", readback.problem()};
}

}  // namespace nerode
