#include "files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <system_error>
#include <utility>
#include <vector>

#include <list>
#include <set>
#include "nerode/error.hpp"
#include "nerode/text/strings.hpp"
#include "progress.hpp"

namespace nerode::cli {
namespace {

namespace fs = std::filesystem;

/// For the call that has just set `errno`.
Error system_error(std::string_view verb, const std::string& name) {
    return {Failure::input,
            fmt::format("cannot {} {}: {}", verb, name, std::generic_category().message(errno))};
}

class Descriptor {
public:
    explicit Descriptor(int number) : number_{number} {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { close(); }

    [[nodiscard]] int number() const { return number_; }
    [[nodiscard]] bool is_open() const { return number_ >= 0; }
    /// Some file systems report a full disk only now.
    bool close() { return !is_open() || ::close(std::exchange(number_, -1)) == 0; }

private:
    int number_;
};

bool write_all(int descriptor, std::string_view text) {
    while (!text.empty()) {
        const ssize_t count = ::write(descriptor, text.data(), text.size());
        if (count < 0 && errno != EINTR) return false;
        if (count > 0) text.remove_prefix(static_cast<std::size_t>(count));
    }
    return true;
}

mode_t default_permissions() {
    const mode_t mask = ::umask(0);
    ::umask(mask);
    return 0666 & ~mask;
}

/// Where writing to `path` would land, so that a link stays a link.
fs::path link_target(fs::path path) {
    std::error_code ignored;
    for (int hops = 0; hops < 40 && fs::is_symlink(path, ignored); ++hops) {
        path = path.parent_path() / fs::read_symlink(path, ignored);
    }
    return path;
}

/// A file's new text, in a temporary file beside it until it is committed.
class Replacement {
public:
    explicit Replacement(const std::string& path) : path_{path}, target_{link_target(path)} {}
    Replacement(const Replacement&) = delete;
    Replacement& operator=(const Replacement&) = delete;
    ~Replacement() {
        if (!temporary_.empty()) ::unlink(temporary_.c_str());
    }

    void write(std::string_view text, mode_t permissions) {
        std::string name = (target_.parent_path() / ".nerode-XXXXXX").string();
        Descriptor file{::mkstemp(name.data())};
        if (!file.is_open()) throw system_error("write", path_);
        temporary_ = name;
        if (!write_all(file.number(), text) || ::fchmod(file.number(), permissions) != 0 ||
            !file.close()) {
            throw system_error("write", path_);
        }
    }

    void commit() {
        if (::rename(temporary_.c_str(), target_.c_str()) != 0) throw system_error("write", path_);
        temporary_.clear();
    }

private:
    std::string path_;
    fs::path target_;
    std::string temporary_;
};

void write_standard_output(std::string_view text) {
    if (write_all(STDOUT_FILENO, text)) return;
    if (errno == EPIPE) std::_Exit(128 + SIGPIPE);  // as if the signal had not been ignored
    throw system_error("write", "the output");
}

/// A device or a pipe is written at once, since it must not be replaced.
void prepare(const Output& output, std::list<Replacement>& replacements) {
    const auto& [path, text] = output;
    struct stat status {};
    if (::stat(path.c_str(), &status) != 0) {
        return replacements.emplace_back(path).write(text, default_permissions());
    }
    if (::access(path.c_str(), W_OK) != 0) throw system_error("write", path);
    if (S_ISREG(status.st_mode)) {
        return replacements.emplace_back(path).write(text, status.st_mode & 0777);
    }

    Descriptor device{::open(path.c_str(), O_WRONLY)};
    if (!device.is_open() || !write_all(device.number(), text) || !device.close()) {
        throw system_error("write", path);
    }
}

}  // namespace

std::string display_name(const std::string& path) {
    return path == "-" ? "<stdin>" : path;
}

void read_pieces(const std::string& path, const std::function<void(std::string_view)>& on_piece) {
    const Descriptor file{path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY)};
    if (!file.is_open()) throw system_error("read", display_name(path));
    hide_progress();
    std::vector<char> buffer(65536);
    while (const ssize_t count = ::read(file.number(), buffer.data(), buffer.size())) {
        if (count < 0 && errno != EINTR) throw system_error("read", display_name(path));
        if (count > 0) on_piece({buffer.data(), static_cast<std::size_t>(count)});
    }
}

std::string read_file(const std::string& path, std::size_t max_memory) {
    const auto require = [&](std::size_t size) {
        if (size <= max_memory / 2) return;
        throw Error{Failure::limit,
                    fmt::format("{} is larger than half the memory limit", display_name(path)),
                    "raise the limit with --max-memory"};
    };
    std::string text;
    std::error_code unknown;
    if (const auto size = fs::file_size(path, unknown); !unknown) {
        require(size);
        text.reserve(size);
    }
    read_pieces(path, [&](std::string_view piece) {
        require(text.size());
        text += piece;
    });
    return text;
}

std::string extension_of(const std::string& path) {
    return lower_case(fs::path{path}.extension().string()).erase(0, 1);
}

void write_output(const std::string& path, std::string_view text) {
    write_outputs({{path, text}});
}

void write_outputs(const std::vector<Output>& outputs) {
    hide_progress();
    std::list<Replacement> replacements;
    std::set<fs::path> targets;
    for (const Output& output : outputs) {
        if (output.path.empty() || output.path == "-") continue;
        std::error_code unknown;
        const std::size_t earlier = replacements.size();
        prepare(output, replacements);
        if (replacements.size() > earlier &&
            !targets.insert(fs::weakly_canonical(fs::absolute(output.path, unknown), unknown))
                 .second) {
            throw Error{Failure::input, "two outputs would go to " + output.path};
        }
    }
    for (const auto& [path, text] : outputs) {
        if (path.empty() || path == "-") write_standard_output(text);
    }
    for (Replacement& replacement : replacements) replacement.commit();
}

void refuse_overwriting(const std::string& source, const std::string& output) {
    std::error_code absent;
    if (!fs::equivalent(source, output, absent)) return;
    throw Error{Failure::input, "the output would overwrite the source " + source,
                "give -o another path"};
}

}  // namespace nerode::cli
