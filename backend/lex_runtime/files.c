/* The C library's files. class_access.h has the same for streams. */

#define YYN_INPUT_FILE yyin
#define YYN_SET_INPUT_FILE(yyn_file) (yyin = (yyn_file))
#define YYN_CREATE_BUFFER() yy_create_buffer(yyin, YY_BUF_SIZE YY_LAST_ARG)
#define YYN_DELETE_BUFFER(yyn_buffer) yy_delete_buffer(yyn_buffer YY_LAST_ARG)
#define YYN_RESTART() yyrestart(yyin YY_LAST_ARG)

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
static int yyn_is_interactive(FILE* yyn_file) {
#if YY_OPTION_always_interactive
    (void)yyn_file;
    return 1;
#else
#if YY_OPTION_never_interactive
    (void)yyn_file;
    return 0;
#else
    const int yyn_errno = errno;
#if YY_OPTION_interactive
    const int yyn_answer = yyn_file && (isatty(fileno(yyn_file)) > 0 || ftell(yyn_file) < 0);
#else
    const int yyn_answer = yyn_file && isatty(fileno(yyn_file)) > 0;
#endif
    errno = yyn_errno;
    return yyn_answer;
#endif
#endif
}

static size_t yyn_read_line(char* yyn_place, size_t yyn_most, FILE* yyn_file) {
    size_t yyn_count = 0;
    int yyn_byte = 0;
    while (yyn_count < yyn_most && yyn_byte != '\n' && (yyn_byte = getc(yyn_file)) != EOF) {
        yyn_place[yyn_count++] = (char)yyn_byte;
    }
    return yyn_count;
}

/* The default YY_INPUT. */
static int yyn_read_file(char* yyn_place, int yyn_most YY_LAST_PARAM) {
    YY_USE_STATE;
    size_t yyn_count = 0;
    if (!yyin) yyin = stdin;
    for (;; clearerr(yyin)) {
        yyn_count = YY_CURRENT_BUFFER_LVALUE->yy_is_interactive
                        ? yyn_read_line(yyn_place, (size_t)yyn_most, yyin)
                        : fread(yyn_place, 1, (size_t)yyn_most, yyin);
        if (yyn_count > 0 || !ferror(yyin) || errno != EINTR) break;
    }
    if (yyn_count == 0 && ferror(yyin)) {
        YY_FATAL_ERROR("input in flex scanner failed");
    }
    return (int)yyn_count;
}
