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
    throw Error{Failure::input, fmt::format("gen writes C++, but {} is a C file", path),
                "name it .hpp or .cpp; for a scanner in C, write a lex file and run 'nerode lex'"};
}

void check_source_file(const Arguments& arguments, const Operand& rules) {
    refuse_c_output(arguments.source_file);
    if (rules.type != Operand::Type::regex) refuse_overwriting(rules.text, arguments.source_file);
    const auto resolved = [](const std::string& path) {
        std::error_code ignored;
        return std::filesystem::weakly_canonical(std::filesystem::absolute(path), ignored);
    };
    const std::string header = arguments.output.empty() ? "-" : arguments.output;
    if (resolved(header) == resolved(arguments.source_file)) {
        throw Error{Failure::input, "the header and --source would be the same file",
                    "name them apart, as in -o lexer.hpp --source lexer.cpp"};
    }
}

}  // namespace

Answer gen(const Arguments& arguments) {
    refuse_c_output(arguments.output);
    const std::vector<Operand> source = sole_source(arguments);
    if (!arguments.source_file.empty()) check_source_file(arguments, source.front());
    const bool is_named = source.front().type != Operand::Type::regex && source.front().text != "-";
    const auto file_name = [](const std::filesystem::path& path) {
        return path.filename().string();
    };
    const EmitOptions options{
        .name_space = arguments.name_space,
        .source_name = is_named ? file_name(source.front().text) : "",
        .header_name = arguments.output == "-" ? "" : file_name(arguments.output),
        .verify = arguments.options.verify,
        .on_note = report};
    const Scanner scanner = compile(load(arguments, source), arguments.options);
    warn(arguments, scanner.faults());
    if (arguments.source_file.empty()) {
        write_output(arguments.output, emit(scanner, options));
    } else {
        const HeaderAndSource text = emit_with_source(scanner, options);
        write_outputs({{arguments.output, text.header}, {arguments.source_file, text.source}});
    }
    return Answer::yes;
}

}  // namespace nerode::cli
