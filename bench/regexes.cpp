// `nerode::Regex` against RE2: compiling, and matching whole texts.

#include <benchmark/benchmark.h>
#include <re2/re2.h>

#include <iostream>
#include <nerode/nerode.hpp>
#include <random>
#include <string>
#include <vector>

namespace {

using Texts = std::vector<std::string>;

struct Job {
    std::string name;
    std::string pattern;
    Texts texts;
};

/// A megabyte of pieces in a seeded order.
Texts long_text(const std::string& first, const Texts& pieces, const std::string& last) {
    std::mt19937 random{1};
    std::string text = first;
    while (text.size() < 1'000'000) text += pieces[random() % pieces.size()];
    return {text + last};
}

/// The short ones have a text that does not match among those that do.
std::vector<Job> jobs() {
    return {
        {"email",
         R"([A-Za-z0-9._%+-]+@[A-Za-z0-9.-]+\.[A-Za-z]{2,6})",
         {"ann@example.org", "first.last+tag@mail.example.com", "no address"}},
        {"timestamp",
         R"(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d{4}))",
         {"2026-12-20T03:44:01Z", "1999-01-02T23:59:60.125+0100", "2026-12-20 03:44"}},
        {"IPv4",
         R"(((25[0-5]|(2[0-4]|1\d|[1-9])?\d)\.){3}(25[0-5]|1?\d?\d))",
         {"192.0.2.1", "203.0.113.255", "198.51.100.256"}},
        {"URL",
         R"(https?://[\w.-]+(:\d+)?(/[^\s?#]*)?(\?[^\s#]*)?(#\S*)?)",
         {"http://example.org", "https://www.example.com:8080/a/long/path/to/a/page.html?q=é#top",
          "ftp://example.org"}},
        {"number",
         R"([-+]?(0[xX][0-9a-fA-F]+|\d+(\.\d*)?([eE][-+]?\d+)?))",
         {"7", "-3.14e10", "0xFFFE", "1e"}},
        {"long string", R"("([^"\\\x00-\x1f]|\\(["\\/bfnrt]|u[0-9a-fA-F]{4}))*")",
         long_text("\"", {"some ", "words ", "of a ", "sentence, ", "naïve ", "and more ", "\\n"},
                   "\"")},
        {"long base64", R"(([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Z]{3}=)?)",
         long_text("", {"TWFu", "eSBo", "+9/z"}, "cw==")},
        {"long table", R"(((-?\d+(\.\d+)?|[a-z]+)(,(-?\d+(\.\d+)?|[a-z]+))*\n)*)",
         long_text("", {"12,", "-0.5,", "name,", "1024\n", "x\n"}, "0\n")},
        // No guess at a later state can hold here.
        {"long count", R"(((b*a){7})*b*c|((b*a){7})*(b*a){1,6}b*[cd])",
         long_text("", {"a", "b"}, "c")},
        {"long search", R"((?s).*(fatal error|segmentation fault|out of memory).*)",
         long_text("", {"a line ", "of the log\n", "no fault ", "is out ", "1234 "},
                   "out of memory")},
    };
}

template <class Work>
void enter(const std::string& name, Work work) {
    benchmark::RegisterBenchmark(name.c_str(), [work](benchmark::State& state) {
        while (state.KeepRunning()) benchmark::DoNotOptimize(work());
    });
}

/// A bit for each text that matches.
template <class Matches>
unsigned accept_actions(const Texts& texts, Matches matches) {
    unsigned bits = 0;
    for (const std::string& text : texts) bits = 2 * bits + (matches(text) ? 1 : 0);
    return bits;
}

/// False if the two disagree.
bool enter_job(const Job& job) {
    const auto ours = [&job, regex = nerode::Regex{job.pattern}] {
        return accept_actions(job.texts, [&](const auto& text) { return regex.matches(text); });
    };
    const auto theirs = [&job, regex = std::make_shared<RE2>(job.pattern)] {
        return accept_actions(job.texts,
                              [&](const auto& text) { return RE2::FullMatch(text, *regex); });
    };
    enter(job.name + "/compile", [&job] { return nerode::Regex{job.pattern}.matches(""); });
    enter(job.name + "/RE2 compile", [&job] { return RE2{job.pattern}.ok(); });
    enter(job.name + "/match", ours);
    enter(job.name + "/RE2 match", theirs);
    return ours() == theirs() && ours() != 0;
}

}  // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const std::vector<Job> all = jobs();
    for (const Job& job : all) {
        if (enter_job(job)) continue;
        std::cerr << "nerode and RE2 disagree on " << job.name << '\n';
        return 1;
    }
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
