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
    write_output(arguments.output, emit(scanner, options));
    return Answer::yes;
}

}  // namespace nerode::cli
