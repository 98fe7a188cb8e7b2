/* What the definitions above may have chosen otherwise. */

#ifndef YY_DECL
#define YY_DECL int yylex(YY_LEX_PARAMS)
#endif

#ifndef YY_INPUT
#define YY_INPUT(yy_place, yy_result, yy_most) \
    yy_result = yy_read_file(yy_place, yy_most YY_LAST_ARG)
#endif

#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#endif

#ifndef ECHO
#define ECHO                                            \
    do {                                                \
        if (fwrite(yytext, 1, (size_t)yyleng, yyout)) { \
        }                                               \
    } while (0)
#endif

#ifndef yyterminate
#define yyterminate() return YY_NULL
#endif

#ifndef YY_FATAL_ERROR
#define YY_FATAL_ERROR(yy_message) yy_fatal_error(yy_message YY_LAST_ARG)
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
#if !YY_OPTION_reentrant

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
#ifndef YYLMAX
#define YYLMAX 8192
#endif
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
