#include "corpus.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <fstream>
#include <functional>
#include <random>
#include <sstream>

namespace race {
namespace {

namespace fs = std::filesystem;
using Texts = std::vector<std::string>;
using Filter = std::function<bool(const std::string&)>;

constexpr std::size_t corpus_bytes = 16 << 20;
/// So that no one file decides a result.
constexpr std::size_t largest_file = corpus_bytes / 16;

std::string read(const fs::path& path) {
    std::ostringstream text;
    text << std::ifstream{path, std::ios::binary}.rdbuf();
    return text.str();
}

/// A seeded random sample of the files below `folder`.
Texts sample(const char* folder, const char* extension, const Filter& is_wanted = {}) {
    std::vector<fs::path> paths;
    std::error_code ignored;
    for (const auto& entry : fs::recursive_directory_iterator{
             folder, fs::directory_options::skip_permission_denied, ignored}) {
        if (entry.path().extension() != extension || entry.is_symlink()) continue;
        if (entry.is_regular_file() && entry.file_size() <= largest_file) {
            paths.push_back(entry.path());
        }
    }
    std::sort(paths.begin(), paths.end());
    std::shuffle(paths.begin(), paths.end(), std::mt19937{1});

    Texts texts;
    std::size_t bytes = 0;
    for (const fs::path& path : paths) {
        std::string text = read(path);
        const bool has_sentinel = text.find('\0') != std::string::npos;  // re2c would stop there
        if (has_sentinel || (is_wanted && !is_wanted(text))) continue;
        bytes += text.size();
        texts.push_back(std::move(text));
        if (bytes >= corpus_bytes) break;
    }
    return texts;
}

/// Whether half of a JSON text is in strings of 64 bytes or more.
bool has_long_strings(const std::string& json) {
    std::size_t in_long_strings = 0;
    for (std::size_t open = json.find('"'); open != std::string::npos;) {
        std::size_t close = open + 1;
        while (close < json.size() && json[close] != '"') close += json[close] == '\\' ? 2U : 1U;
        if (close - open >= 64) in_long_strings += close - open;
        open = json.find('"', close + 1);
    }
    return 2 * in_long_strings >= json.size();
}

Texts joined(const Texts& texts) {
    std::string all;
    for (const std::string& text : texts) all += text + '\n';
    return {all};
}

Texts repeated(const std::string& text) {
    std::string all;
    while (!text.empty() && all.size() < corpus_bytes) all += text;
    return {all};
}

/// JSON as programs send it: on one line, with no white space between tokens.
Texts minified(const std::string& json) {
    std::string dense;
    bool is_in_string = false;
    for (std::size_t at = 0; at < json.size(); ++at) {
        if (json[at] == '"') is_in_string = !is_in_string;
        if (is_in_string && json[at] == '\\') dense += json[at++];
        if (is_in_string || std::isspace(static_cast<unsigned char>(json[at])) == 0) {
            dense += json[at];
        }
    }
    return {dense};
}

/// Pieces of 100 bytes that start with a line.
Texts snippets(const std::string& text) {
    Texts pieces;
    for (std::size_t at = text.find('\n'); at != std::string::npos;
         at = text.find('\n', at + 800)) {
        pieces.push_back(text.substr(at + 1, 100));
    }
    return pieces;
}

}  // namespace

std::vector<Workload> find_workloads() {
    const Texts headers = sample("/usr/include", ".h");
    const Texts json = joined(sample("/usr", ".json", std::not_fn(has_long_strings)));
    std::vector<Workload> workloads{
        {"c", "c", joined(headers)},
        {"c-unicode", "c_unicode", joined(headers)},
        {"c-files", "c", headers},
        {"c-100-bytes", "c", snippets(joined(headers).front())},
        {"json-short", "json", json},
        {"json-minified", "json", minified(json.front())},
        {"json-long", "json", joined(sample("/usr", ".json", has_long_strings))},
        {"python", "python", joined(sample("/usr/lib", ".py"))},
        {"log", "dpkg", repeated(read("/var/log/dpkg.log"))},
        {"script", "script", {random_script(corpus_bytes)}},
        {"backtrack-1k", "backtrack", {std::string(1000, 'a')}},
        {"backtrack-10k", "backtrack", {std::string(10000, 'a')}},
    };
    std::erase_if(workloads, [](const Workload& each) {
        return each.inputs.empty() || each.inputs.front().empty();
    });
    return workloads;
}

}  // namespace race
