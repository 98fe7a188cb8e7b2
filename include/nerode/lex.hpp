// Files that were written for flex.
#pragma once

#include <string>
#include <vector>

#include "nerode/options.hpp"
#include "nerode/rules.hpp"

namespace nerode {

/// The rules of a lex file, without its code. They match bytes. Each is a kind, named for its line
/// as "line12", and each start condition is a mode; INITIAL is "initial".
[[nodiscard]] Rules parse_lex(Input content, const Options& options = {});

struct LexOutput {
    struct File {
        std::string path;  ///< Empty for standard output.
        std::string text;
    };

    std::vector<File> files;  ///< The scanner, and then any header and report that were asked for.
    Statistics statistics;
};

/// What `nerode lex` writes. `settings` are flex's long options without their dashes, such as
/// "reentrant" or "prefix=x". The file's own `%option`s override them.
[[nodiscard]] LexOutput translate_lex(Input content, const std::vector<std::string>& settings = {},
                                      const Options& options = {});

}  // namespace nerode
