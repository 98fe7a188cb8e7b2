// The lexer that the library compiles at run time, as a contender.
#pragma once

#include <fstream>
#include <iterator>
#include <nerode/nerode.hpp>

#include "race.hpp"

namespace race {

/// `Language` is any type that only this language has.
template <class Language>
bool enter_run_time(const char* language, const char* rule_file) {
    std::ifstream file{rule_file};
    static const nerode::Scanner scanner{
        nerode::parse_rules(std::string{std::istreambuf_iterator<char>{file}, {}})};

    enter(language, "run-time scan", [](char* text, std::size_t size) {
        Checksum sum;
        scanner.scan({text, size}, [&](nerode::Token token) { sum.add(token); });
        return sum.value;
    });
    enter(language, "run-time Lexer", [](char* text, std::size_t size) {
        Checksum sum;
        for (const nerode::Token token : nerode::Lexer{scanner, {text, size}}) sum.add(token);
        return sum.value;
    });
    return enter(language, "run-time Stream", [](char* text, std::size_t size) {
        Checksum sum;
        const auto on_token = [&](nerode::Token token) { sum.add(token); };
        nerode::Stream stream{scanner};
        stream.feed({text, size}, on_token);
        stream.finish(on_token);
        return sum.value;
    });
}

}  // namespace race
