/* The runtime of `nerode lex`, and the order of its output.
 *
 * One runtime serves three forms of scanner: a plain one with its state in static variables, a
 * reentrant one with a struct, and a C++ class. The emitter fits it to the form and the options:
 *
 * - It replaces each #include "..." by the file beside this one, or by what it has made for a name
 *   in generated/.
 * - It keeps one side of each #if YY_OPTION_name, where the name is that of a %option or of a
 *   feature that the rules use.
 * - It spells out the placeholders by which a function gets at the state, such as YY_LAST_PARAM.
 *   src/lex/placeholders.cpp lists them.
 *
 * The code is C89 and C++98. A name that starts with yy_ or YY_ is flex's, and means what it does
 * there. Users' code has other such names, and any other may be its macro, so ours start with yyn_
 * or YYN_, down to the local variables.
 */
#include "generated/banner.h"
#include "generated/top.h"
#include "generated/renames.h"
#include "interface.h"
#include "state.h"
#include "macros.h"
#include "generated/definitions.h"
#include "generated/conditions.h"
#include "extra.h"
#if YY_OPTION_reentrant
#include "reentrant_state.h"
#endif
#if !YY_OPTION_cxx
#include "accessors.h"
#endif
#include "hooks.h"
#include "generated/tables.h"
#if YY_OPTION_cxx
#include "class_access.h"
#else
#include "files.c"
#endif
#include "memory.c"
#include "buffers.c"
#include "input.c"
#include "matching.c"
#include "token.c"
#include "editing.c"
#if YY_OPTION_stack
#include "stack.c"
#endif
#include "lifetime.c"
#if YY_OPTION_cxx
#include "class.cc"
#else
#include "accessors.c"
#endif
#include "yylex.c"
#include "hook_calls.c"
#include "generated/epilogue.h"
