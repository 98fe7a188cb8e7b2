#include "files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <list>
#include <optional>
#include <system_error>
#include <vector>

#include "descriptors.hpp"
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

bool is_standard_stream(const std::string& path) {
    return path.empty() || path == "-";
}

/// Of the file at `path`, or of the one that `standard_stream` is open on.
std::optional<struct stat> status_of(const std::string& path, int standard_stream) {
    struct stat status {};
    const int result = is_standard_stream(path) ? ::fstat(standard_stream, &status)
                                                : ::stat(path.c_str(), &status);
    return result == 0 ? std::optional{status} : std::nullopt;
}

bool are_one_file(const std::optional<struct stat>& one, const std::optional<struct stat>& other) {
    return one && other && one->st_dev == other->st_dev && one->st_ino == other->st_ino;
}

mode_t default_permissions() {
    const mode_t mask = ::umask(0);
    ::umask(mask);
    return 0666 & ~mask;
}

/// Where an output goes. A regular file that is given by its name is replaced. Anything else is a
/// stream, and is written in place: a device, a pipe, or a descriptor that is already open.
struct Destination {
    explicit Destination(const std::string& path)
        : name{is_standard_stream(path) ? "the output" : path},
          target{path},
          status{status_of(path, STDOUT_FILENO)},
          descriptor{is_standard_stream(path) ? NamedDescriptor{STDOUT_FILENO, true}
                                              : descriptor_named(target)} {
        std::error_code ignored;
        for (int hops = 0; !descriptor && fs::is_symlink(target, ignored); ++hops) {
            errno = ELOOP;
            if (hops == 40) throw system_error("write", name);
            target = target.parent_path() / fs::read_symlink(target, ignored);
            descriptor = descriptor_named(target);
        }
    }

    [[nodiscard]] bool is_stream() const {
        return descriptor || (status && !S_ISREG(status->st_mode));
    }

    std::string name;                   ///< For messages.
    fs::path target;                    ///< The end of any links, so that they stay links.
    std::optional<struct stat> status;  ///< If the file exists.
    std::optional<NamedDescriptor> descriptor;
};

/// Whether writing both would lose one. Two streams only follow each other.
bool collide(const Destination& one, const Destination& other) {
    if (one.is_stream() && other.is_stream()) return false;
    if (one.is_stream() || other.is_stream()) return are_one_file(one.status, other.status);
    std::error_code unknown;
    return fs::weakly_canonical(fs::absolute(one.target, unknown), unknown) ==
           fs::weakly_canonical(fs::absolute(other.target, unknown), unknown);
}

/// A file's new text, in a temporary file beside it until it is committed.
class Replacement {
public:
    explicit Replacement(const Destination& destination) : destination_{destination} {}
    Replacement(const Replacement&) = delete;
    Replacement& operator=(const Replacement&) = delete;
    ~Replacement() {
        if (!temporary_.empty()) ::unlink(temporary_.c_str());
    }

    void write(std::string_view text) {
        const auto& [name, target, status, descriptor] = destination_;
        if (status && ::access(target.c_str(), W_OK) != 0) throw system_error("write", name);
        const mode_t permissions = status ? status->st_mode & 0777 : default_permissions();

        std::string path = (target.parent_path() / ".nerode-XXXXXX").string();
        Descriptor file{::mkstemp(path.data())};
        if (!file.is_open()) throw system_error("write", name);
        temporary_ = path;
        if (!write_all(file.number(), text) || ::fchmod(file.number(), permissions) != 0 ||
            !file.close()) {
            throw system_error("write", name);
        }
    }

    void commit() {
        if (::rename(temporary_.c_str(), destination_.target.c_str()) != 0) {
            throw system_error("write", destination_.name);
        }
        temporary_.clear();
    }

private:
    const Destination& destination_;
    std::string temporary_;
};

void write_stream(const Destination& stream, std::string_view text) {
    // Opening one of our own descriptors by its path would lose its offset, and fail for a socket.
    const bool is_open = stream.descriptor && stream.descriptor->is_ours;
    Descriptor file{is_open ? ::dup(stream.descriptor->number)
                            : ::open(stream.target.c_str(), O_WRONLY | O_APPEND)};
    if (file.is_open() && write_all(file.number(), text) && file.close()) return;
    if (errno == EPIPE) std::_Exit(128 + SIGPIPE);  // as if the signal had not been ignored
    throw system_error("write", stream.name);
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
    while (const ssize_t count = read_some(file.number(), buffer)) {
        if (count < 0) throw system_error("read", display_name(path));
        on_piece({buffer.data(), static_cast<std::size_t>(count)});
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
    std::vector<Destination> destinations;
    for (const Output& output : outputs) {
        Destination destination{output.path};
        for (const Destination& earlier : destinations) {
            if (!collide(earlier, destination)) continue;
            throw Error{Failure::input, "two outputs would go to " +
                                            (earlier.is_stream() ? destination : earlier).name};
        }
        destinations.push_back(std::move(destination));
    }
    // What goes to a stream cannot be taken back, so the files are written first.
    std::list<Replacement> replacements;
    for (std::size_t i = 0; i < outputs.size(); ++i) {
        if (destinations[i].is_stream()) continue;
        replacements.emplace_back(destinations[i]).write(outputs[i].text);
    }
    for (std::size_t i = 0; i < outputs.size(); ++i) {
        if (destinations[i].is_stream()) write_stream(destinations[i], outputs[i].text);
    }
    for (Replacement& replacement : replacements) replacement.commit();
}

bool is_also_output(const std::string& input, const std::string& output) {
    const auto status = status_of(input, STDIN_FILENO);
    return are_one_file(status, status_of(output, STDOUT_FILENO)) &&
           (S_ISREG(status->st_mode) || S_ISFIFO(status->st_mode));
}

void refuse_overwriting(const std::string& source, const std::string& output) {
    if (!is_also_output(source, output)) return;
    throw Error{Failure::input, "the output would overwrite the source " + display_name(source),
                "send it to another file"};
}

}  // namespace nerode::cli
