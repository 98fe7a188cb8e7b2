/* What the definitions above may have chosen otherwise. */

#ifndef YY_DECL
#define YY_DECL_IS_OURS 1
#if YY_OPTION_cxx
#define YY_DECL int yyFlexLexer::yylex()
#else
#define YY_DECL int yylex(YY_LEX_PARAMS)
#endif
#endif

#ifndef YY_INPUT
#if YY_OPTION_cxx
#define YY_INPUT(yy_place, yy_result, yy_most) \
    yy_result = LexerInput(yy_place, yy_most); \
    if (yy_result < 0) YY_FATAL_ERROR("input in flex scanner failed")
#else
#define YY_INPUT(yy_place, yy_result, yy_most) \
    yy_result = yy_read_file(yy_place, yy_most YY_LAST_ARG)
#endif
#endif

#ifndef ECHO
#if YY_OPTION_cxx
#define ECHO LexerOutput(yytext, yyleng)
#else
#define ECHO                                            \
    do {                                                \
        if (fwrite(yytext, 1, (size_t)yyleng, yyout)) { \
        }                                               \
    } while (0)
#endif
#endif

#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif

#ifndef YY_FATAL_ERROR
#if YY_OPTION_cxx
#define YY_FATAL_ERROR(yy_message) LexerError(yy_message)
#else
#define YY_FATAL_ERROR(yy_message) yy_fatal_error(yy_message YY_LAST_ARG)
#endif
#endif

#ifndef YY_EXIT_FAILURE
#define YY_EXIT_FAILURE 2
#endif

#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif

#ifndef YY_BREAK
#define YY_BREAK break;
#endif

/* The first statement lets an action start with a declaration. */
#define YY_RULE_SETUP \
    (void)0;          \
    YY_USER_ACTION

/* hook_calls.c runs three of them for the rest of the runtime. */
enum { YY_OUT_OF_MEMORY, YY_TEXT_TOO_LONG, YY_STACK_UNDERFLOW };
#if !YY_OPTION_cxx
static void yy_call_fatal_error(int yy_cause YY_LAST_PARAM);
static int yy_call_input(YY_SOLE_PARAM);
static int yy_call_wrap(YY_SOLE_PARAM);
#endif
#if YY_OPTION_plain

#if YY_OPTION_stdinit
#ifdef __cplusplus
FILE* yyin = stdin;
FILE* yyout = stdout;
#else
FILE* yyin = NULL; /* stdin is no constant in C */
FILE* yyout = NULL;
#endif
#else
FILE* yyin = NULL;
FILE* yyout = NULL;
#endif
#if YY_OPTION_array
char yytext[YYLMAX];
#else
char* yytext;
#endif
int yyleng;
int yylineno = 1;
#if YY_OPTION_debug
int yy_flex_debug = 1;
#else
int yy_flex_debug = 0;
#endif
#endif
