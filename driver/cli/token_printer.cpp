#include "token_printer.hpp"

#include "messages.hpp"
#include "nerode/automata/quote.hpp"
#include "nerode/backend/json.hpp"

namespace nerode::cli {

TokenPrinter::TokenPrinter(const Arguments& arguments, const Lexicon& lexicon,
                           std::vector<std::string> paths)
    : arguments_{arguments},
      paths_{std::move(paths)},
      kind_names_{lexicon.kinds.begin(), lexicon.kinds.end()} {
    kind_names_.emplace_back("error");
    for (std::string& name : kind_names_) {
        name = arguments.json ? json_string(name) : printable(name);
    }
}

void TokenPrinter::begin_file(const std::string& path) {
    file_name_ = display_name(path);
    if (paths_.size() > 1) {
        prefix_ = arguments_.json ? fmt::format("\"file\":{},", json_string(file_name_))
                                  : printable(file_name_) + ':';
    }
    lines_ = {};
    count_ = error_count_ = 0;
    first_error_.reset();
}

void TokenPrinter::print(Token token) {
    const auto [line, column] = lines_.location();
    const std::string& kind = kind_names_[index(token.kind)];
    if (&kind == &kind_names_.back() && error_count_++ == 0) {
        first_error_ = {Severity::error,
                        "no rule takes " + quote(token.text),
                        {file_name_, line, column, {}, {}}};
    }
    if (arguments_.count) return;
    if (arguments_.json) {
        out_.print(
            "{{{}\"kind\":{},\"start\":{},\"end\":{},\"line\":{},\"column\":{},\"text\":{}}}\n",
            prefix_, kind, token.offset, token.offset + token.text.size(), line, column,
            json_string(token.text));
    } else {
        out_.print("{}{}:{}\t{}\t{}\n", prefix_, line, column, kind, quote(token.text));
    }
}

void TokenPrinter::end_file() {
    if (arguments_.count && arguments_.json) out_.print("{{{}\"count\":{}}}\n", prefix_, count_);
    if (arguments_.count && !arguments_.json) out_.print("{}{}\n", prefix_, count_);
    out_.flush();
    has_tokens_ = has_tokens_ || count_ > 0;
    if (!first_error_) return;
    has_errors_ = true;
    if (error_count_ > 1) {
        first_error_->message += fmt::format(", the first of {} such places", error_count_);
    }
    report(*first_error_);
}

}  // namespace nerode::cli
