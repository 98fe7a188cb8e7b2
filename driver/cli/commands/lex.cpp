// `nerode lex` stands in for flex. flex_flags.hpp reads its options.

#include "commands.hpp"
#include "files.hpp"
#include "sources.hpp"

namespace nerode::cli {

Answer lex(const Arguments& arguments) {
    if (arguments.operands.size() > 1) {
        throw Error{Failure::input, "this command takes one file",
                    "join them: cat a.l b.l | nerode lex"};
    }
    const std::string path = arguments.operands.empty() ? "-" : arguments.operands.front().text;
    const auto [files, statistics] =
        translate_lex(read_source(path, arguments), arguments.lex_settings, arguments.options);

    std::vector<Output> outputs;
    for (const LexOutput::File& file : files) {
        refuse_overwriting(path, file.path);
        outputs.push_back({file.path, file.text});
    }
    write_outputs(outputs);
    return Answer::yes;
}

}  // namespace nerode::cli
