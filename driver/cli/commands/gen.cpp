#include <fmt/format.h>

#include <filesystem>

#include "commands.hpp"
#include "files.hpp"
#include "messages.hpp"
#include "sources.hpp"

namespace nerode::cli {

Answer gen(const Arguments& arguments) {
    const std::vector<Operand> source = sole_source(arguments);
    const bool is_named = source.front().type != Operand::Type::regex && source.front().text != "-";
    const std::filesystem::path path = is_named ? source.front().text : arguments.output;

    EmitOptions options;
    if (is_named) options.source_name = path.filename().string();
    if (!arguments.name_space.empty()) {
        options.name_space = arguments.name_space;
    } else if (!path.empty() && path != "-") {
        options.name_space = namespace_for(path.stem().string());
        if (options.name_space == path.stem().string() + '_') {
            report({Severity::note,
                    fmt::format("the namespace is {}, since C++ or its library uses '{}'",
                                options.name_space, path.stem().string()),
                    Place{}, "choose another with --namespace"});
        }
    }
    const Scanner scanner = load_scanner(arguments, source);
    warn(arguments, scanner.faults());
    write_output(arguments.output, emit(scanner, options));
    return Answer::yes;
}

}  // namespace nerode::cli
