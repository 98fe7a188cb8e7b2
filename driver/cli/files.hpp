// Reading and writing, with every failure an `Error`. The name "-" is a standard stream.
#pragma once

#include <fmt/format.h>

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace nerode::cli {

/// How messages name a file.
[[nodiscard]] std::string display_name(const std::string& path);

/// Passes on each piece of a file as soon as it arrives, without waiting for a full buffer.
void read_pieces(const std::string& path, const std::function<void(std::string_view)>& on_piece);

/// Throws a `Failure::limit` for a file that is too large for `max_memory`.
[[nodiscard]] std::string read_file(const std::string& path, std::size_t max_memory);

/// In lower case, without its dot.
[[nodiscard]] std::string extension_of(const std::string& path);

/// Replaces a file in one step, or leaves it as it was. An empty path is standard output. That, a
/// device, and a descriptor's path such as /dev/stdout are written in place.
void write_output(const std::string& path, std::string_view text);

struct Output {
    std::string path;
    std::string_view text;
};

/// The same for files that belong together: none is replaced until all have been written.
void write_outputs(const std::vector<Output>& outputs);

/// Whether what is written to `output` would land in `input`. A terminal or a socket may be both,
/// since it does not give back what is written to it.
[[nodiscard]] bool is_also_output(const std::string& input, const std::string& output);

/// Throws if `source` is also the output.
void refuse_overwriting(const std::string& source, const std::string& output);

/// Gathers many small writes to standard output.
class Printer {
public:
    template <class... Values>
    void print(fmt::format_string<Values...> format, Values&&... values) {
        fmt::format_to(fmt::appender{buffer_}, format, std::forward<Values>(values)...);
        if (buffer_.size() > 65536) flush();
    }

    void flush() {
        if (buffer_.size() == 0) return;
        write_output("", {buffer_.data(), buffer_.size()});
        buffer_.clear();
    }

private:
    fmt::memory_buffer buffer_;
};

}  // namespace nerode::cli
