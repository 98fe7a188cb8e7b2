// One file for each in commands/. docs/command-line.md says what they do.
#pragma once

#include "arguments.hpp"

namespace nerode::cli {

Answer gen(const Arguments& arguments);
Answer scan(const Arguments& arguments);
Answer match(const Arguments& arguments);
Answer find(const Arguments& arguments);
Answer check(const Arguments& arguments);
Answer show(const Arguments& arguments);
Answer trace(const Arguments& arguments);
Answer equiv(const Arguments& arguments);
Answer op(const Arguments& arguments);
Answer lex(const Arguments& arguments);
Answer stats(const Arguments& arguments);

}  // namespace nerode::cli
