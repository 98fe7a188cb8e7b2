#include "descriptors.hpp"

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <string>
#include <system_error>
#include <utility>

namespace nerode::cli {
namespace {

/// After a call has failed: whether it should be made again. Waits until it can succeed.
bool is_worth_retrying(int descriptor, short event) {
    if (errno == EINTR) return true;
    if (errno != EAGAIN) return false;
    pollfd wanted{descriptor, event, 0};
    return ::poll(&wanted, 1, -1) >= 0 || errno == EINTR;
}

}  // namespace

bool Descriptor::close() {
    return !is_open() || ::close(std::exchange(number_, -1)) == 0;
}

ssize_t read_some(int descriptor, std::span<char> buffer) {
    for (;;) {
        const ssize_t count = ::read(descriptor, buffer.data(), buffer.size());
        if (count >= 0 || !is_worth_retrying(descriptor, POLLIN)) return count;
    }
}

bool write_all(int descriptor, std::string_view text) {
    while (!text.empty()) {
        const ssize_t count = ::write(descriptor, text.data(), text.size());
        if (count < 0 && !is_worth_retrying(descriptor, POLLOUT)) return false;
        if (count > 0) text.remove_prefix(static_cast<std::size_t>(count));
    }
    return true;
}

void write_standard_error(std::string_view text) {
    static_cast<void>(write_all(STDERR_FILENO, text));
}

std::optional<NamedDescriptor> descriptor_named(const std::filesystem::path& path) {
    const std::string name = path.filename().string();
    int number = 0;
    const auto [end, status] = std::from_chars(name.data(), name.data() + name.size(), number);
    if (status != std::errc{} || end != name.data() + name.size()) return std::nullopt;

    std::error_code absent;
    const auto real = [&](const std::filesystem::path& given) {
        return std::filesystem::canonical(given, absent).string();
    };
    const std::string folder = real(std::filesystem::absolute(path, absent).parent_path());
    if (folder == "/dev/fd") return NamedDescriptor{number, true};  // on systems without /proc
    if (!folder.starts_with("/proc/") || !folder.ends_with("/fd")) return std::nullopt;
    return NamedDescriptor{number, folder.starts_with(real("/proc/self") + '/')};
}

}  // namespace nerode::cli
