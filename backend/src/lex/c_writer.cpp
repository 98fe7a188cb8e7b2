#include "lex/c_writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lex/placeholders.hpp"
#include "nerode/text/strings.hpp"
#include "template.hpp"

namespace nerode {
namespace {

/// Follows the `#if`s of a file, and decides those that are about options.
class OptionConditions {
public:
    explicit OptionConditions(const LexOptions& options) : options_{options} {}

    /// Whether the line belongs in the output.
    bool keeps(std::string_view line) {
        if (line.starts_with("#if")) levels_.push_back(level_for(line));
        const bool is_directive = line.starts_with("#if") || line == "#else" || line == "#endif";
        const bool is_ours = is_directive && levels_.back() != Level::foreign;
        if (is_ours && line == "#else") {
            levels_.back() = levels_.back() == Level::kept ? Level::dropped : Level::kept;
        }
        if (line == "#endif") levels_.pop_back();
        return !is_ours && std::ranges::count(levels_, Level::dropped) == 0;
    }

private:
    enum class Level { foreign, kept, dropped };

    [[nodiscard]] Level level_for(std::string_view line) const {
        constexpr std::string_view mark = "YY_OPTION_";
        const std::size_t at = line.find(mark);
        if (at == line.npos) return Level::foreign;
        return options_.has(line.substr(at + mark.size())) != (line[at - 1] == '!')
                   ? Level::kept
                   : Level::dropped;
    }

    const LexOptions& options_;
    std::vector<Level> levels_;
};

}  // namespace

void CWriter::add(std::string_view lines) {
    text_ += lines;
    text_ += '\n';
    lines_ += 1 + static_cast<std::size_t>(std::ranges::count(lines, '\n'));
}

void CWriter::add_blank_line() {
    if (!text_.empty() && !text_.ends_with("\n\n")) add("");
}

void CWriter::add_line_directive(std::size_t line, std::string_view file) {
    if (options_.has("line")) add(fmt::format("#line {} {}", line, string_literal(file)));
}

void CWriter::add_code(const Code& code) {
    const std::size_t last = code.text.find_last_not_of(" \t\n");
    if (last == std::string::npos) return;
    add_line_directive(code.line, source_);
    code_offsets_.push_back(text_.size());
    add(std::string_view{code.text}.substr(0, last + 1));
    if (code.text[last] == '\\') add("");  // or it would swallow the next line
    add_line_directive(lines_ + 2, path_);
}

void CWriter::add_code(const std::vector<Code>& code) {
    for (const Code& each : code) add_code(each);
}

void CWriter::add_runtime(std::string_view file, const Slots& slots) {
    constexpr std::string_view include_start = "#include \"";
    OptionConditions conditions{options_};
    for (const std::string_view line : lines_of(file)) {
        if (!conditions.keeps(line)) continue;
        if (line.starts_with(include_start)) {
            include(line.substr(include_start.size(), line.size() - include_start.size() - 1),
                    slots);
        } else if (line.empty()) {
            add_blank_line();
        } else if (const std::string text = without_placeholders(line, options_);
                   text.find_first_not_of(' ') != text.npos) {
            add(text);
        }
    }
}

void CWriter::include(std::string_view file, const Slots& slots) {
    if (const auto slot = slots.find(file); slot != slots.end()) return slot->second();
    add_blank_line();
    add_runtime(embedded_file(file), slots);
    add_blank_line();
}

}  // namespace nerode
