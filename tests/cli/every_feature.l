/* Calls for every optional part of the runtime, for scripts/lint and test_lex.py. */
%option main reentrant stack yylineno debug interactive
%%
^a+/b+  { yymore(); REJECT; }
