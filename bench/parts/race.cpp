// Scans a log and takes six parts of every line: nerode against re2c's tags and RE2's `FullMatch`.

#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include <re2/re2.h>

#include <fstream>
#include <functional>
#include <iostream>
#include <nerode/nerode.hpp>
#include <random>
#include <sstream>

#include "access_log.hpp"
#include "checksum.hpp"
#include "package_log.hpp"

// The builds of peer.re.
namespace re2c_plain {
Checksum access_lines(const std::string& text);
Checksum package_lines(const std::string& text);
}  // namespace re2c_plain
namespace re2c_bitmaps {
Checksum access_lines(const std::string& text);
Checksum package_lines(const std::string& text);
}  // namespace re2c_bitmaps
namespace re2c_gotos {
Checksum access_lines(const std::string& text);
Checksum package_lines(const std::string& text);
}  // namespace re2c_gotos

namespace {

using Contender = std::function<Checksum(const std::string&)>;

constexpr std::size_t log_size = 4'000'000;

std::string read_file(const std::string& path) {
    std::ostringstream text;
    text << std::ifstream{path}.rdbuf();
    return text.str();
}

std::string access_text() {
    std::mt19937 random{1};
    const auto below = [&](std::size_t limit) { return random() % limit; };
    const auto pick = [&](const std::vector<const char*>& words) {
        return words[below(words.size())];
    };
    std::string text;
    for (std::size_t second = 0; text.size() < log_size; second += below(3)) {
        text += fmt::format("203.0.{}", below(256));
        text += fmt::format(".{} - ", below(256));
        text += pick({"-", "-", "-", "guest", "operator"});
        text += fmt::format(" [20/Dec/2026:{:02}:{:02}:{:02} +0000] \"", second / 3600,
                            second / 60 % 60, second % 60);
        text += pick({"GET ", "GET ", "GET ", "POST "});
        for (std::size_t depth = 1 + below(4); depth > 0; --depth) {
            text += pick({"/api", "/v2", "/static", "/images", "/index.html", "/search?q=lexer"});
        }
        text += fmt::format(" HTTP/1.1\" {} ", pick({"200", "200", "200", "304", "404"}));
        text += fmt::format("{}\n", below(std::size_t{2} << below(20)));
    }
    return text;
}

std::string package_text() {
    const std::string log = read_file("/var/log/dpkg.log");
    std::string text;
    while (!log.empty() && text.size() < log_size) text += log;
    return text;
}

Checksum generated_access(const std::string& text) {
    Checksum sum{text};
    access_log::scan(text, [&](access_log::Token token) {
        const auto [host, user, when, request, status, size] = access_log::parts(token);
        sum.add(host, user, when, request, status, size);
    });
    return sum;
}

Checksum generated_package(const std::string& text) {
    Checksum sum{text};
    package_log::scan(text, [&](package_log::Token token) {
        const auto [day, hour, action, first, second, rest] = package_log::parts(token);
        sum.add(day, hour, action, first, second, rest);
    });
    return sum;
}

Contender library(const std::string& rules) {
    return [scanner = nerode::Scanner{nerode::parse_rules(rules)}](const std::string& text) {
        Checksum sum{text};
        scanner.scan(text, [&](nerode::Token token) {
            const nerode::Parts parts = scanner.parts(token);
            for (const std::string& name : parts.names()) sum.add(parts[name]);
        });
        return sum;
    };
}

Contender full_match(const std::string& rules) {
    const std::size_t first = rules.find("= /") + 3;
    const auto regex =
        std::make_shared<RE2>(rules.substr(first, rules.rfind('/') - first), RE2::Latin1);
    return [regex](const std::string& text) {
        Checksum sum{text};
        for (std::string_view rest = text; !rest.empty();) {
            const std::string_view line = rest.substr(0, rest.find('\n') + 1);
            rest.remove_prefix(line.empty() ? rest.size() : line.size());
            std::array<re2::StringPiece, 6> parts;
            auto& [a, b, c, d, e, f] = parts;
            if (!RE2::FullMatch(line, *regex, &a, &b, &c, &d, &e, &f)) continue;
            for (const auto part : parts) sum.add(std::string_view{part.data(), part.size()});
        }
        return sum;
    };
}

/// False if the contenders disagree.
bool enter(const std::string& workload, const std::string& text,
           std::vector<std::pair<std::string, Contender>> contenders) {
    const std::string rules = read_file(RULES_FOLDER "/" + workload + "_log.rules");
    contenders.emplace_back("library", library(rules));
    contenders.emplace_back("RE2", full_match(rules));
    const std::size_t expected = contenders.back().second(text).value();
    for (const auto& [name, contender] : contenders) {
        if (expected == 0 || contender(text).value() != expected) {
            std::cerr << name << " and RE2 disagree on the " << workload << " log\n";
            return false;
        }
        const auto run = [&text, work = contender](benchmark::State& state) {
            while (state.KeepRunning()) benchmark::DoNotOptimize(work(text).value());
            state.SetBytesProcessed(state.iterations() * std::ssize(text));
        };
        benchmark::RegisterBenchmark(fmt::format("{}/{}", workload, name).c_str(), run);
    }
    return true;
}

}  // namespace

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const std::string accesses = access_text();
    const std::string packages = package_text();
    const bool agree = enter("access", accesses,
                             {{"generated", generated_access},
                              {"re2c", re2c_plain::access_lines},
                              {"re2c -b", re2c_bitmaps::access_lines},
                              {"re2c -g", re2c_gotos::access_lines}}) &&
                       enter("package", packages,
                             {{"generated", generated_package},
                              {"re2c", re2c_plain::package_lines},
                              {"re2c -b", re2c_bitmaps::package_lines},
                              {"re2c -g", re2c_gotos::package_lines}});
    if (!agree) return 1;
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
