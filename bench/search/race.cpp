// Searching: nerode against RE2, PCRE2's JIT and Hyperscan. bench/search.py has the cases, and
// passes each as three arguments: its name, its regex and the file with its text.

#define PCRE2_CODE_UNIT_WIDTH 8

#include <benchmark/benchmark.h>
#include <hs.h>
#include <pcre2.h>
#include <re2/re2.h>

#include <algorithm>
#include <fstream>
#include <functional>
#include <iostream>
#include <map>
#include <memory>
#include <nerode/nerode.hpp>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

namespace {

using Matches = std::vector<nerode::Token>;
using FindAll = std::function<Matches(std::string_view text)>;

void add_match(Matches& matches, std::string_view text, std::size_t begin, std::size_t end) {
    matches.push_back({{}, {text.data() + begin, end - begin}, begin});
}

bool is_continuation(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80;
}

/// PCRE2 and Hyperscan are faster on bytes, so they get UTF-8 only where they need it: for
/// characters that are not ASCII, and for counting the members of a negated class.
bool needs_unicode(const std::string& pattern) {
    return RE2::PartialMatch(pattern, R"(\\p|\[\^[^]]*\]\{)") ||
           std::ranges::any_of(pattern, is_continuation);
}

std::shared_ptr<RE2> compile_re2(const std::string& pattern) {
    RE2::Options options;
    options.set_longest_match(true);
    options.set_max_mem(1 << 28);  // so that its DFA never has to start again
    return std::make_shared<RE2>(pattern, options);
}

std::optional<std::string_view> find_by_re2(const RE2& regex, std::string_view text,
                                            std::size_t from) {
    re2::StringPiece match;
    if (!regex.Match(text, from, text.size(), RE2::UNANCHORED, &match, 1)) return std::nullopt;
    return std::string_view{match.data(), match.size()};
}

// No case matches the empty text, so the peers need not step past an empty match. They are told how
// many matches there will be, so that their lists never grow.

FindAll by_re2(const std::string& pattern, std::size_t count) {
    return [regex = compile_re2(pattern), count](std::string_view text) {
        Matches matches;
        matches.reserve(count);
        for (std::size_t from = 0; const auto match = find_by_re2(*regex, text, from);) {
            const auto begin = static_cast<std::size_t>(match->data() - text.data());
            from = begin + match->size();
            add_match(matches, text, begin, from);
        }
        return matches;
    };
}

FindAll by_pcre2(const std::string& pattern, std::size_t count) {
    int error = 0;
    PCRE2_SIZE place = 0;
    const std::shared_ptr<pcre2_code> code{
        pcre2_compile(reinterpret_cast<PCRE2_SPTR>(pattern.data()), pattern.size(),
                      needs_unicode(pattern) ? PCRE2_UTF : 0, &error, &place, nullptr),
        pcre2_code_free};
    if (!code || pcre2_jit_compile(code.get(), PCRE2_JIT_COMPLETE) != 0) return {};
    const std::shared_ptr<pcre2_match_data> data{pcre2_match_data_create(1, nullptr),
                                                 pcre2_match_data_free};
    return [code, data, count](std::string_view text) {
        Matches matches;
        matches.reserve(count);
        const PCRE2_SIZE* const match = pcre2_get_ovector_pointer(data.get());
        for (std::size_t from = 0;
             pcre2_jit_match(code.get(), reinterpret_cast<PCRE2_SPTR>(text.data()), text.size(),
                             from, 0, data.get(), nullptr) >= 0;
             from = match[1]) {
            add_match(matches, text, match[0], match[1]);
        }
        return matches;
    };
}

/// It reports every end of a match, and no starts, which is another job. Those are only counted.
FindAll by_hyperscan(const std::string& pattern) {
    hs_database_t* compiled = nullptr;
    hs_compile_error_t* error = nullptr;
    if (hs_compile(pattern.c_str(), needs_unicode(pattern) ? HS_FLAG_UTF8 : 0, HS_MODE_BLOCK,
                   nullptr, &compiled, &error) != HS_SUCCESS) {
        hs_free_compile_error(error);
        return {};
    }
    hs_scratch_t* allocated = nullptr;
    hs_alloc_scratch(compiled, &allocated);
    const std::shared_ptr<hs_database_t> database{compiled, hs_free_database};
    const std::shared_ptr<hs_scratch_t> scratch{allocated, hs_free_scratch};
    return [database, scratch](std::string_view text) {
        const match_event_handler count = [](auto, auto, auto, auto, void* ends) {
            ++*static_cast<std::size_t*>(ends);
            return 0;
        };
        std::size_t ends = 0;
        hs_scan(database.get(), text.data(), static_cast<unsigned>(text.size()), 0, scratch.get(),
                count, &ends);
        return Matches{{{}, {}, ends}};
    };
}

bool are_alike(const Matches& ours, const Matches& theirs) {
    return std::ranges::equal(ours, theirs, [](const auto& one, const auto& other) {
        return one.offset == other.offset && one.text.size() == other.text.size();
    });
}

/// Pieces of about 80 bytes from all over the text, cut between characters.
std::vector<std::string> short_lines(std::string_view text) {
    const auto whole = [&](std::size_t at) {
        while (is_continuation(text[at])) --at;
        return at;
    };
    std::vector<std::string> lines;
    for (std::size_t at = 0; at + 80 < text.size(); at += 800) {
        lines.emplace_back(text.substr(whole(at), whole(at + 80) - whole(at)));
    }
    return lines;
}

template <class Work>
void enter(const std::string& name, std::size_t bytes, Work work) {
    benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
        std::size_t matches = 0;
        while (state.KeepRunning()) benchmark::DoNotOptimize(matches = work());
        state.counters["bytes"] = static_cast<double>(bytes);
        state.counters["matches"] = static_cast<double>(matches);
    });
}

/// False if a peer finds other matches.
bool enter_case(const std::string& name, const std::string& pattern, std::string_view text) {
    const nerode::Regex regex{pattern};
    const Matches matches = regex.find_all(text);
    const std::map<std::string, FindAll> contenders{
        {"nerode", [regex](std::string_view whole) { return regex.find_all(whole); }},
        {"RE2", by_re2(pattern, matches.size())},
        {"PCRE2", by_pcre2(pattern, matches.size())},
        {"Hyperscan", by_hyperscan(pattern)}};
    for (const auto& [contender, find_all] : contenders) {
        if (!find_all) continue;
        if (contender != "Hyperscan" && !are_alike(matches, find_all(text))) {
            std::cerr << "nerode and " << contender << " disagree on " << name << '\n';
            return false;
        }
        enter(name + '/' + contender, text.size(),
              [text, find = find_all] { return find(text).size(); });
    }

    const auto lines = std::make_shared<const std::vector<std::string>>(short_lines(text));
    const auto count_lines = [lines](auto has_match) {
        return [=] { return static_cast<std::size_t>(std::ranges::count_if(*lines, has_match)); };
    };
    enter(name + "/nerode lines", 80 * lines->size(),
          count_lines([regex](std::string_view line) { return regex.find(line).has_value(); }));
    enter(name + "/RE2 lines", 80 * lines->size(),
          count_lines([peer = compile_re2(pattern)](std::string_view line) {
              return find_by_re2(*peer, line, 0).has_value();
          }));
    enter(name + "/first search", 0,
          [pattern] { return nerode::Regex{pattern}.find_all("").size(); });
    enter(name + "/compile", 0, [pattern] { return nerode::Regex{pattern}.matches("") ? 1U : 0U; });
    return true;
}

std::string read(const std::string& path) {
    std::ostringstream text;
    text << std::ifstream{path, std::ios::binary}.rdbuf();
    return text.str();
}

}  // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    std::map<std::string, std::string> texts;
    for (int i = 1; i + 2 < argc; i += 3) {
        const std::string path = argv[i + 2];
        if (!texts.contains(path)) texts[path] = read(path);
        if (!enter_case(argv[i], argv[i + 1], texts[path])) return 1;
    }
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
