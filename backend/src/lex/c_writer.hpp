#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "nerode/backend/emit_lex.hpp"

namespace nerode {

/// Writes a C file from the runtime, the user's code and our own. lex_runtime/scanner.c says how.
class CWriter {
public:
    /// What stands for each `#include "generated/..."`.
    using Slots = std::map<std::string_view, std::function<void()>>;

    CWriter(const LexProgram& program, LexOptions options, std::string path)
        : source_{program.file}, options_{std::move(options)}, path_{std::move(path)} {}

    /// One or more whole lines, without the last `\n`.
    void add(std::string_view lines);
    void add_blank_line();
    /// Between `#line` directives.
    void add_code(const Code& code);
    void add_code(const std::vector<Code>& code);
    /// The text of a file of lex_runtime/, with its includes and its options resolved.
    void add_runtime(std::string_view file, const Slots& slots);

    [[nodiscard]] LexScanner take() && { return {std::move(text_), std::move(code_offsets_)}; }

private:
    void add_line_directive(std::size_t line, std::string_view file);
    void include(std::string_view file, const Slots& slots);

    std::string source_;
    LexOptions options_;
    std::string path_;
    std::string text_;
    std::vector<std::size_t> code_offsets_;
    std::size_t lines_ = 0;
};

}  // namespace nerode
