#include "corpus.hpp"

#include <algorithm>
#include <cctype>
#include <cstring>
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

struct File {
    fs::path path;
    std::size_t size;
    auto operator<=>(const File&) const = default;
};
using Files = std::vector<File>;

/// In a seeded random order.
Files files_below(const char* folder, const char* extension) {
    Files files;
    std::error_code ignored;
    for (const auto& entry : fs::recursive_directory_iterator{
             folder, fs::directory_options::skip_permission_denied, ignored}) {
        if (entry.path().extension() != extension || entry.is_symlink()) continue;
        if (entry.is_regular_file() && entry.file_size() <= largest_file) {
            files.push_back({entry.path(), entry.file_size()});
        }
    }
    std::sort(files.begin(), files.end());
    std::shuffle(files.begin(), files.end(), std::mt19937{1});
    return files;
}

/// The first of the files that are wanted, up to `limit` bytes.
Texts sample(const Files& files, const Filter& is_wanted = {}, std::size_t limit = corpus_bytes) {
    Texts texts;
    std::size_t bytes = 0;
    for (const File& file : files) {
        std::string text = read(file.path);
        const bool has_sentinel = text.find('\0') != std::string::npos;  // re2c would stop there
        if (has_sentinel || (is_wanted && !is_wanted(text))) continue;
        bytes += text.size();
        texts.push_back(std::move(text));
        if (bytes >= limit) break;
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

/// The translations in gettext's catalogues that are UTF-8 and mostly not ASCII.
std::string translations() {
    std::string all;
    for (const File& file : files_below("/usr/share/locale", ".mo")) {
        std::string text = read(file.path);
        const auto word = [&](std::size_t at) {
            std::uint32_t value = 0;
            if (at + sizeof value <= text.size()) std::memcpy(&value, &text[at], sizeof value);
            return std::size_t{value};
        };
        if (word(0) != 0x950412DE || text.find("charset=UTF-8") == std::string::npos) continue;
        // The fifth word points to pairs of a length and an offset, and the texts come last.
        text.erase(0, word(word(16) + 4));
        std::ranges::replace(text, '\0', '\n');
        const auto is_ascii = [](unsigned char byte) { return byte < 0x80; };
        if (2 * std::ranges::count_if(text, is_ascii) < std::ssize(text)) all += text;
        if (all.size() >= corpus_bytes) break;
    }
    return all;
}

/// Whole files by size, all in one buffer, and a part of that under a parser that steers.
void add_by_shape(std::vector<Workload>& workloads, const std::string& language,
                  const Files& files) {
    constexpr std::size_t set_bytes = corpus_bytes / 4;
    const Texts buffer = joined(sample(files));
    std::size_t least = 1;
    for (const auto& [name, most] : {std::pair{"256B", 256U},
                                     {"1KB", 1U << 10U},
                                     {"4KB", 4U << 10U},
                                     {"64KB", 64U << 10U},
                                     {"1MB", 1U << 20U}}) {
        Files sized;
        std::size_t bytes = 0;
        for (const File& file : files) {
            if (file.size < least || file.size > most) continue;
            sized.push_back(file);
            bytes += file.size;
        }
        workloads.push_back({language + '-' + name, language,
                             sample(sized, {}, most > 65536 ? corpus_bytes : set_bytes),
                             bytes < set_bytes / 4 ? snippets(buffer.front()) : Texts{}});
        least = most + 1;
    }
    workloads.push_back({language, language, buffer});
    const Texts part = joined(sample(
        files, [](const std::string& text) { return text.size() <= 65536; }, set_bytes));
    for (const auto& [name, call] :
         {std::pair{"mode", Call::set_mode}, {"seek", Call::seek}, {"reset", Call::reset}}) {
        for (const std::size_t period : {100U, 1U}) {
            workloads.push_back({language + '-' + name + '-' + std::to_string(period),
                                 language + "_steered",
                                 part,
                                 {},
                                 {call, period}});
        }
    }
}

}  // namespace

std::vector<Workload> find_workloads() {
    const Files headers = files_below("/usr/include", ".h");
    const Files json_files = files_below("/usr", ".json");
    const Texts c = joined(sample(headers));
    const Texts json = joined(sample(json_files, std::not_fn(has_long_strings)));
    std::vector<Workload> workloads;
    add_by_shape(workloads, "c", headers);
    add_by_shape(workloads, "python", files_below("/usr/lib", ".py"));
    add_by_shape(workloads, "json", json_files);
    workloads.insert(workloads.end(),
                     {
                         {"c-unicode", "c_unicode", c},
                         {"c-keywords", "c_keywords", c},
                         {"c-100-bytes", "c", snippets(c.front())},
                         {"json-short", "json", json},
                         {"json-minified", "json", minified(json.front())},
                         {"json-long", "json", joined(sample(json_files, has_long_strings))},
                         {"prose", "prose", {translations()}},
                         {"log", "dpkg", repeated(read("/var/log/dpkg.log"))},
                         {"script", "script", {random_script(corpus_bytes)}},
                         {"backtrack-1k", "backtrack", {std::string(1000, 'a')}},
                         {"backtrack-10k", "backtrack", {std::string(10000, 'a')}},
                     });
    std::erase_if(workloads, [](const Workload& each) {
        return each.inputs.empty() || each.inputs.front().empty();
    });
    return workloads;
}

}  // namespace race
