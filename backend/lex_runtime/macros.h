/* What actions may use. */

#define YY_NULL 0
#define YY_END_OF_BUFFER_CHAR 0
#define yyconst const
#if YY_OPTION_debug
#define FLEX_DEBUG
#endif

#define BEGIN YY_G(yy_condition) =
#define YY_START (YY_G(yy_condition) + 0)
#define YYSTATE YY_START
#define YY_STATE_EOF(yy_start) (YY_NUM_RULES + 2 + (yy_start))

#define YY_CURRENT_BUFFER ((YY_BUFFER_STATE)YY_G(yy_current_buffer))
#define YY_CURRENT_BUFFER_LVALUE YY_G(yy_current_buffer)
#define YY_NEW_FILE yyrestart(yyin YY_LAST_ARG)
#define YY_FLUSH_BUFFER yy_flush_buffer(YY_CURRENT_BUFFER YY_LAST_ARG)
#define yy_new_buffer yy_create_buffer
#define YY_AT_BOL() (YY_G(yy_current_buffer)->yy_at_bol)
#if YY_OPTION_reentrant

/* These go through yyg, so that they work wherever BEGIN does. */
#define YY_STATE_SOLE_ARG yyg
#define YY_STATE_LAST_ARG , yyg
#else
#define YY_STATE_SOLE_ARG
#define YY_STATE_LAST_ARG
#endif
#define yy_set_bol(yy_value) \
    { yy_need_buffer(YY_STATE_SOLE_ARG)->yy_at_bol = (yy_value) != 0; }
#define yy_set_interactive(yy_value) \
    { yy_need_buffer(YY_STATE_SOLE_ARG)->yy_is_interactive = (yy_value); }
#define yyless(yy_length) yy_less((ptrdiff_t)(yy_length)YY_STATE_LAST_ARG)
#define unput(yy_byte) yyunput(yy_byte, yytext YY_STATE_LAST_ARG)
#if YY_OPTION_yymore
#define yymore() (YY_G(yy_wants_more) = 1)
#endif
#if YY_OPTION_reject
#define REJECT \
    { goto yy_rejected; }
#endif

static void yynoreturn YY_MAY_BE_UNUSED yy_fatal_error(const char* yy_message YY_LAST_PARAM);
static YY_BUFFER_STATE yy_need_buffer(YY_SOLE_PARAM);
static void YY_MAY_BE_UNUSED yy_less(ptrdiff_t yy_length YY_LAST_PARAM);
#if YY_OPTION_unput
static void YY_MAY_BE_UNUSED yyunput(int yy_byte, char* yy_text YY_LAST_PARAM);
#endif
