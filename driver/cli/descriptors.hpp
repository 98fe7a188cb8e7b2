// POSIX file descriptors: whole reads and writes, and the paths that stand for descriptors.
// Failures are reported as the system does, through `errno`.
#pragma once

#include <sys/types.h>

#include <filesystem>
#include <optional>
#include <span>
#include <string_view>

namespace nerode::cli {

/// Closes the descriptor that it is given. A negative one is the result of a failed `open`.
class Descriptor {
public:
    explicit Descriptor(int number) : number_{number} {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { close(); }

    [[nodiscard]] int number() const { return number_; }
    [[nodiscard]] bool is_open() const { return number_ >= 0; }
    /// Some file systems report a full disk only now.
    bool close();

private:
    int number_;
};

// An inherited descriptor may be non-blocking. Other processes share that flag, so these two leave
// it set, and wait with `poll`.

/// As `read`: the number of bytes, 0 at the end of the file, or -1.
[[nodiscard]] ssize_t read_some(int descriptor, std::span<char> buffer);
[[nodiscard]] bool write_all(int descriptor, std::string_view text);

/// A failure is ignored, since there is nowhere to report it.
void write_standard_error(std::string_view text);

/// What a path such as /dev/fd/3 or /proc/42/fd/3 stands for.
struct NamedDescriptor {
    int number;
    bool is_ours;  ///< Of this process, and not of another.
};

/// Follows links among the folders of `path`, but not one at its end.
[[nodiscard]] std::optional<NamedDescriptor> descriptor_named(const std::filesystem::path& path);

}  // namespace nerode::cli
