/* The runtime of `nerode lex`, and the order of its output.
 *
 * The emitter replaces each #include "..." by the file beside this one, or by what it has made for
 * a name in generated/. It keeps one side of each #if YY_OPTION_name, where the name is that of a
 * %option or of a feature that the rules use.
 *
 * Any name that does not start with yy may be a macro of the user's, so all of ours do. Names that
 * flex has made public, or that scanners in the wild reach for, are spelt as there.
 */
#include "generated/banner.h"
#include "generated/top.h"
#include "generated/renames.h"
#include "interface.h"
#include "state.h"
#include "macros.h"
#include "generated/definitions.h"
#include "generated/conditions.h"
#include "accessors.h"
#if YY_OPTION_reentrant
#include "reentrant_state.h"
#endif
#include "hooks.h"
#include "generated/tables.h"
#include "memory.c"
#include "buffers.c"
#include "input.c"
#include "matching.c"
#include "editing.c"
#if YY_OPTION_stack
#include "stack.c"
#endif
#include "accessors.c"
#include "lifetime.c"
#include "yylex.c"
#include "generated/epilogue.h"
