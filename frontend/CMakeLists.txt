nerode_add_layer(frontend USES automata SOURCES
    decode.cpp
    mistake.cpp
    source.cpp
    suggest.cpp
    syntax.cpp
    nfa/absent.cpp
    nfa/derivatives.cpp
    nfa/guarded_nfa.cpp
    nfa/residuals.cpp
    nfa/rule_dfa.cpp
    nfa/thompson.cpp
    regex/builder.cpp
    regex/class_builder.cpp
    regex/flags.cpp
    regex/parser.cpp
    regex/sets.cpp
    rules/regex_list.cpp
    rules/rule_file.cpp
    rules/rule_set_builder.cpp
    rules/statement.cpp
    unicode/unicode.cpp)
target_link_libraries(nerode_frontend PRIVATE Boost::headers)
