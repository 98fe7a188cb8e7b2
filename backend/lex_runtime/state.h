#if defined(__GNUC__)
#define YYN_IN_LINE __inline__ __attribute__((__always_inline__))
#define YYN_OUT_OF_LINE __attribute__((__noinline__))
#else
#define YYN_IN_LINE
#define YYN_OUT_OF_LINE
#endif

typedef flex_uint8_t YY_CHAR;
#if !YY_OPTION_cxx
typedef int yy_state_type;
#endif

/* YYN_G names a field of the scanner's state. */
#if YY_OPTION_reentrant
#define YYN_G(yyn_name) yyg->yyn_name

#define yytext YYN_G(yytext_r)
#define yyleng YYN_G(yyleng_r)
#define yyin YYN_G(yyin_r)
#define yyout YYN_G(yyout_r)
#define yyextra YYN_G(yyextra_r)
#define yy_flex_debug YYN_G(yy_flex_debug_r)
#define yylineno (YY_CURRENT_BUFFER_LVALUE->yy_bs_lineno)
#define yycolumn (YY_CURRENT_BUFFER_LVALUE->yy_bs_column)
#else
#define YYN_G(yyn_name) yyn_name
#endif
#if YY_OPTION_plain
#include "fields.h"
#endif

#if YY_OPTION_array
#define yytext_ptr yyn_match
#ifndef YYLMAX
enum { YYLMAX = 8192 }; /* no macro, so that the definitions can still make one */
#endif
#else
#if YY_OPTION_reentrant
#define yytext_ptr yytext_r
#else
#define yytext_ptr yytext
#endif
#endif
