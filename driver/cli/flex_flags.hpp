// Reads flex's command line, which CLI11 cannot: it has -Cfa, -+ and shortened long options.
#pragma once

#include <string>
#include <vector>

namespace nerode::cli {

struct FlexFlags {
    std::vector<std::string> settings;  ///< As `translate_lex` takes them.
    std::vector<std::string> files;
    std::vector<std::string> own_words;  ///< nerode's options, such as `--minimizer NAME`.
};

[[nodiscard]] FlexFlags read_flex_flags(const std::vector<std::string>& words);

[[nodiscard]] std::string flex_help();

}  // namespace nerode::cli
