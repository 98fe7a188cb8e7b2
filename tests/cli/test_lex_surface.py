"""What the generated code shows to the user's code and to the compiler, with flex as the oracle."""

import ast
import itertools
import os
import re
import shutil
from pathlib import Path

from harness import ROOT
from lex_harness import LEX, LexCase

FORMS = [
    "stack yylineno",
    'lex-compat prefix="my" noyywrap noinput nounistd never-interactive debug',
    'reentrant bison-locations bison-bridge stack reject prefix="my"',
    'c++ yylineno prefix="my" yyclass="Mine" noyywrap',
]

SOURCE = """%top{
typedef int YYSTYPE, YYLTYPE;
}
%x OTHER
%{
/* in the definitions */
#if defined(__FLEX_LEXER_H)
struct Mine : yyFlexLexer { int yylex(); };
#endif
%}
%%
^a+/b   { /* in an action */ yymore(); }
(if|in|int|for|from|[a-z]{2,9}_)[0-9] return 1;
%%
"""

OURS_OR_FLEXS = r"\b(?:yy|YY|my|flex_|FLEX|EOB_|BEGIN|ECHO|REJECT|INITIAL|OTHER|input|unput)\w*"


def declared_names(code):
    """Those at file scope, and the fields of structs. The last function may be cut short."""
    code = re.sub(r'(?m)^#.*|"(?:\\.|[^"\\\n])*"', "", code)
    code = re.sub(r"int\(([\w:]+)\)", r"int \1", code)
    names, hidden, before = set(), [], ""
    for token in re.findall(r"\w+|\S", code):
        if token in ("{", "("):
            hidden.append(token == "(" or before == ")")
        elif token in ("}", ")"):
            hidden.pop()
        elif not any(hidden):
            names.add(token)
        before = token
    return names


class Names(LexCase):
    def visible(self, text, language):
        command = "gcc", "-x", language, "-nostdinc", "-I.", "-E", "-w", "-"
        code = re.sub(r"#\s*include <(?!FlexLexer).*", "", text)
        macros = re.findall(r"#define (\w+)", self.run_program(*command, "-dM", text=code).out)
        return {*macros, *declared_names(self.run_program(*command, text=code).out)}

    def surface(self, tool, options):
        """The names by the place where they can be used, or else as hooks and guards."""
        self.write("s.l", f"%option {options}\n{SOURCE}")
        self.run_program(tool, "-L", "--header-file=s.h", "-o", "s.c", "s.l")
        scanner, header = ((self.folder / name).read_text() for name in ("s.c", "s.h"))
        language = "c++" if "c++" in options else "c"
        texts = {"at the end": scanner, "in the header": header}
        for place in "in the definitions", "in an action":
            texts[place] = scanner[: scanner.index(f"/* {place} */")]
        places = {place: self.visible(text, language) for place, text in texts.items()}
        tested = re.findall(r"(?:#\s*ifn?def|defined)[ (]+(\w+)", scanner + header)
        places["tested"] = {*tested, *places["at the end"]}
        return {
            place: {name for name in names if re.fullmatch(OURS_OR_FLEXS, name)}
            for place, names in places.items()
        }

    def test_the_manual_lists_each_name_of_flexs_that_is_missing_or_comes_later(self):
        header = (ROOT / "backend/lex_runtime/include/FlexLexer.h").read_text()
        self.write("FlexLexer.h", re.sub("#include.*", "", header))
        missing = set()
        for options in FORMS:
            ours = self.surface(LEX, options)
            for place, names in self.surface("flex", options).items():
                self.assertGreater(len(names), 10)
                missing |= names - ours[place]
        manual = (ROOT / "docs/lex.md").read_text()
        section = manual.split("**Names that are missing**")[1].split("\n**")[0]
        listed = set(re.findall(rf"`({OURS_OR_FLEXS})`", section))
        unprefixed = {re.sub("^my", "yy", name) for name in missing if "ALREADY" not in name}
        self.assertEqual(unprefixed, listed)

    def test_names_that_flex_does_not_use_are_left_to_the_user(self):
        texts = {"flex": Path("/usr/include/FlexLexer.h").read_text(), LEX: ""}
        for options, tool in itertools.product(FORMS, texts):
            self.write("s.l", f"%option {options}\n{SOURCE}")
            texts[tool] += self.run_program(tool, "-Lt", "s.l").out
        theirs, ours = (set(re.findall(r"\b(?:yy|YY)_\w+", text)) for text in texts.values())
        self.assertEqual(ours - theirs, set())


GCC_WARNINGS = """-Wall -Wextra -Wpedantic -Wcast-align=strict -Wcast-qual -Wconversion
    -Wduplicated-branches -Wduplicated-cond -Wformat=2 -Winline -Wlogical-op -Wmissing-declarations
    -Wnull-dereference -Wredundant-decls -Wshadow -Wstrict-overflow=2 -Wswitch-default -Wundef
    -Wunused-const-variable -Wvla -Wwrite-strings -Wsuggest-attribute=noreturn -O2 -c""".split()
C_WARNINGS = """-Wbad-function-cast -Wc++-compat -Wdeclaration-after-statement -Wjump-misses-init
    -Wmissing-prototypes -Wnested-externs -Wold-style-definition -Wstrict-prototypes""".split()
COMPILERS = [
    ["gcc", "-x", "c", "-std=c89", "-D_POSIX_SOURCE", *GCC_WARNINGS, *C_WARNINGS],
    ["g++", "-x", "c++", "-std=c++98", "-Wuseless-cast", *GCC_WARNINGS],
    ["clang", "-x", "c", "-std=c89", "-D_POSIX_SOURCE", "-Weverything", "-fsyntax-only"],
    ["clang++", "-x", "c++", "-std=c++20", "-Weverything", "-fsyntax-only"],
]


class Warnings(LexCase):
    def kinds(self, compiler, file):
        return set(re.findall(r"\[(-W[\w+=-]+)\]", self.run_program(*compiler, file).err))

    def test_there_is_no_kind_that_flex_does_not_give(self):
        for options in FORMS:
            self.write("s.l", f"%option {options}\n{SOURCE}")
            self.run_program("flex", "-Lo", "theirs.c", "s.l")
            self.run_program(LEX, "-Lo", "ours.c", "s.l")
            for compiler in COMPILERS:
                if "c++" in options and "c++" not in compiler:
                    continue
                with self.subTest(options=options, compiler=compiler[0]):
                    ours = self.kinds(compiler, "ours.c")
                    self.assertEqual(ours and ours - self.kinds(compiler, "theirs.c"), set())


class Cases(LexCase):
    def test_each_program_of_lex_cases_prints_what_it_does_under_flex(self):
        self.require("cc", "c++")
        for path in sorted((ROOT / "tests/cli/lex_cases").glob("*.l")):
            with self.subTest(path.name):
                fields = dict(re.findall(r"\* (run|input|flex): +(.*)", path.read_text()))
                shutil.copy(path, self.folder)
                text, environment = ast.literal_eval(fields["input"]), {**os.environ, "LEX": LEX}
                result = self.run_program("sh", "-c", fields["run"], text=text, env=environment)
                self.assertEqual((result.out, result.err), (ast.literal_eval(fields["flex"]), ""))


class InnerNames(LexCase):
    def test_they_mean_what_they_do_in_flex(self):
        source = r"""%option noyywrap stack yylineno nounput noinput noyy_top_state noyy_pop_state
%x OTHER
%{
static void show(void) {
    printf("<%d %d %d %c %d>", yy_start, yy_n_chars, (int)yy_buffer_stack_top, yy_hold_char + 1,
           (int)(yy_c_buf_p - yy_buffer_stack[yy_buffer_stack_top]->yy_ch_buf));
}
%}
%%
at          { printf("%d", (int)(yy_cp - yy_bp)); yyless(1); putchar(yy_cp[-1]); show(); }
more        { yymore(); printf("%d", yy_more_flag); }
cut\n+      {
                YY_LESS_LINENO(YY_MORE_ADJ + 3);
                *yy_cp = yy_hold_char;
                yy_c_buf_p = yy_cp = yy_bp + 3;
                YY_DO_BEFORE_ACTION;
                printf("%s %d %d", yytext_ptr, yy_more_len, yylineno);
            }
push        { yy_push_state(OTHER); printf("%d%d", yy_start_stack_ptr, *yy_start_stack); show(); }
<OTHER>.    { yy_start = 1 + 2 * INITIAL; printf("%d", YY_CURRENT_BUFFER->yy_buffer_status); }
file        {
                FILE* file = tmpfile();
                fputs("at", file);
                rewind(file);
                yypush_buffer_state(yy_create_buffer(NULL, 9));
                yy_init_buffer(YY_CURRENT_BUFFER, file);
                yy_load_buffer_state();
                printf("%d", YY_CURRENT_BUFFER_LVALUE->yy_buf_size);
            }
\n          ECHO;
<<EOF>>     { yypop_buffer_state(); if (!YY_CURRENT_BUFFER) yyterminate(); }
%%
int main(void) { yyensure_buffer_stack(); yylex(); return yylex_destroy(); }
"""
        self.assert_as_flex(source, "at morecut\n\n push!at file at\n")

    def test_hooks_and_functions_may_be_macros_or_the_users_own(self):
        source = r"""%option reentrant noyyalloc noyyget_text noinput prefix="my"
%{
#define YY_SKIP_YYWRAP
#undef yyalloc
#define yyalloc(size, scanner) (putchar('m'), malloc(size))
#undef yywrap
#define yywrap(scanner) (putchar('w'), 1)
#define YY_NO_UNPUT
#ifdef __cplusplus
void yy_fatal_error(int);
#endif
static int yyget_text(yyscan_t scanner) { return scanner != NULL; }
%}
%%
a+  printf("%d", yyget_text(yyscanner));
%%
int main(void) { yyscan_t s; yylex_init(&s); yylex(s); return yylex_destroy(s); }
"""
        self.assert_as_flex(source, "aaa")
