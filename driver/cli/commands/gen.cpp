// `nerode gen` writes a C++ scanner.

#include <fmt/format.h>

#include <filesystem>

#include "commands.hpp"
#include "files.hpp"
#include "messages.hpp"
#include "sources.hpp"

namespace nerode::cli {
namespace {

/// Otherwise the C compiler would be the first to complain, about `#include <array>`.
void refuse_c_output(const std::string& path) {
    if (std::filesystem::path{path}.extension() != ".c") return;  // .C is C++
    throw Error{Failure::input, fmt::format("gen writes a C++ header, but {} is a C file", path),
                "name it .hpp; for a scanner in C, write a lex file and run 'nerode lex'"};
}

}  // namespace

Answer gen(const Arguments& arguments) {
    refuse_c_output(arguments.output);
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
    const Scanner scanner = compile(load(arguments, source), arguments.options);
    warn(arguments, scanner.faults());
    write_output(arguments.output, emit(scanner, options));
    return Answer::yes;
}

}  // namespace nerode::cli
