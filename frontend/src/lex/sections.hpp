// The first two sections of a lex file. Each reads up to its `%%`, and says whether it found one.
#pragma once

#include "lex/cursor.hpp"
#include "lex/pattern_builder.hpp"
#include "rules/rule_set_builder.hpp"

namespace nerode {

/// The state that the readers of the sections share.
struct LexParse {
    LexParse(SourcePtr file, LexOptions options)
        : source{std::move(file)}, program{source->name(), std::move(options)} {}

    SourcePtr source;
    LexProgram program;
    Mistakes mistakes{};
    std::vector<Diagnostic> warnings{};
    RuleSetBuilder builder{Dialect::lex};
    LexCursor cursor{*source, mistakes};
    LexScope scope{*source, program.options, builder.syntax(), warnings};

    std::string_view last_option = source->text().substr(0, 0);
    std::map<std::string_view, ModeId> conditions{{"INITIAL", ModeId::initial}};
    std::vector<ModeId> inclusive{ModeId::initial};
};

bool read_definitions(LexParse& parse);
bool read_rules(LexParse& parse);

}  // namespace nerode
