#if defined(__GNUC__)
#define YY_MAY_BE_UNUSED __attribute__((__unused__))
#define YY_OUT_OF_LINE __attribute__((__noinline__))
#define yynoreturn __attribute__((__noreturn__))
#else
#define YY_MAY_BE_UNUSED
#define YY_OUT_OF_LINE
#define yynoreturn
#endif

enum { YY_BUFFER_NEW, YY_BUFFER_NORMAL, YY_BUFFER_EOF_PENDING };

/* Two NUL bytes follow the text of a buffer, so the fast loop needs no test for its end. */
struct yy_buffer_state {
    FILE* yy_input_file;
    char* yy_ch_buf;
    size_t yy_buf_size; /* without those two */
    size_t yy_n_chars;
    int yy_is_our_buffer;
    int yy_is_interactive; /* it is read a line at a time */
    int yy_fill_buffer;    /* it has a file, and is no string */
    int yy_buffer_status;
    int yy_bs_lineno;
    int yy_bs_column;
    /* While another buffer is the current one: */
    char* yy_buf_pos;
    int yy_at_bol;
};

/* An array that grows. */
struct yy_array {
    void* yy_items;
    size_t yy_capacity;
};

#if YY_OPTION_reentrant
#define YY_SOLE_ARG yyscanner
#define YY_LAST_ARG , yyscanner
#define YY_G(yy_name) yyg->yy_name
#define YY_FIELD
#define YY_USE_STATE struct yyguts_t* yyg YY_MAY_BE_UNUSED = (struct yyguts_t*)yyscanner

#define yytext YY_G(yytext_r)
#define yyleng YY_G(yyleng_r)
#define yyin YY_G(yyin_r)
#define yyout YY_G(yyout_r)
#define yyextra YY_G(yyextra_r)
#define yy_flex_debug YY_G(yy_flex_debug_r)
#define yylineno (YY_G(yy_current_buffer)->yy_bs_lineno)
#define yycolumn (YY_G(yy_current_buffer)->yy_bs_column)
#else
/* A reentrant scanner would find its state through these. */
#define YY_SOLE_ARG
#define YY_LAST_ARG
#define YY_G(yy_name) yy_name
#define YY_FIELD static
#define YY_USE_STATE (void)0

#include "fields.h"
#endif
