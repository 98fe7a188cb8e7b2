/* The C library's files. class_access.h has the same for streams. */

#define YY_INPUT_FILE yyin
#define YY_SET_INPUT_FILE(yy_file) (yyin = (yy_file))
#define YY_CREATE_BUFFER() yy_create_buffer(yyin, YY_BUF_SIZE YY_LAST_ARG)
#define YY_DELETE_BUFFER(yy_buffer) yy_delete_buffer(yy_buffer YY_LAST_ARG)
#define YY_RESTART() yyrestart(yyin YY_LAST_ARG)

#if !YY_OPTION_never_interactive
#if !YY_OPTION_always_interactive
#if defined(__GNUC__) && defined(__STRICT_ANSI__) && !defined(__cplusplus)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wredundant-decls" /* <stdio.h> has it only if POSIX is asked for \
                                                    */
int(fileno)(FILE*);
#pragma GCC diagnostic pop
#endif

#endif
#endif
static int yy_is_interactive(FILE* yy_file) {
#if YY_OPTION_always_interactive
    (void)yy_file;
    return 1;
#else
#if YY_OPTION_never_interactive
    (void)yy_file;
    return 0;
#else
    const int yy_errno = errno;
#if YY_OPTION_interactive
    const int yy_answer = yy_file && (isatty(fileno(yy_file)) > 0 || ftell(yy_file) < 0);
#else
    const int yy_answer = yy_file && isatty(fileno(yy_file)) > 0;
#endif
    errno = yy_errno;
    return yy_answer;
#endif
#endif
}

static size_t yy_read_line(char* yy_place, size_t yy_most, FILE* yy_file) {
    size_t yy_count = 0;
    int yy_byte = 0;
    while (yy_count < yy_most && yy_byte != '\n' && (yy_byte = getc(yy_file)) != EOF) {
        yy_place[yy_count++] = (char)yy_byte;
    }
    return yy_count;
}

/* The default YY_INPUT. */
static int yy_read_file(char* yy_place, int yy_most YY_LAST_PARAM) {
    YY_USE_STATE;
    size_t yy_count = 0;
    if (!yyin) yyin = stdin;
    for (;; clearerr(yyin)) {
        yy_count = YY_CURRENT_BUFFER_LVALUE->yy_is_interactive
                       ? yy_read_line(yy_place, (size_t)yy_most, yyin)
                       : fread(yy_place, 1, (size_t)yy_most, yyin);
        if (yy_count > 0 || !ferror(yyin) || errno != EINTR) break;
    }
    if (yy_count == 0 && ferror(yyin)) {
        YY_FATAL_ERROR("input in flex scanner failed");
    }
    return (int)yy_count;
}
