nerode_add_layer(backend USES automata SOURCES
    check_packed.cpp
    class_text.cpp
    emit.cpp
    engine_text.cpp
    fused_automaton.cpp
    identifiers.cpp
    pack.cpp
    template.cpp
    formats/att.cpp
    formats/automaton_json.cpp
    formats/classes.cpp
    formats/edges.cpp
    formats/fa.cpp
    formats/jflap.cpp
    formats/pictures.cpp
    formats/regex.cpp
    formats/terms.cpp
    lex/c_writer.cpp
    lex/check_lex_tables.cpp
    lex/emit_lex.cpp
    lex/lex_tables.cpp
    lex/table_text.cpp)
target_link_libraries(nerode_backend PRIVATE pugixml::pugixml)
target_compile_definitions(nerode_backend PRIVATE NERODE_VERSION="${PROJECT_VERSION}")

# In the order in which a generated header has them.
set(engine tables window marks kernels trailing matcher steps lanes speculation trail token_list
    token pace scanner search feeder lines interface)
list(TRANSFORM engine REPLACE ".+" "include/nerode/engine/\\0.hpp")
set(lex_runtime
    scanner.c header.h interface.h state.h fields.h macros.h accessors.h reentrant_state.h hooks.h
    memory.c buffers.c input.c matching.c editing.c stack.c accessors.c lifetime.c yylex.c)
list(TRANSFORM lex_runtime PREPEND lex_runtime/)
nerode_embed(nerode_backend ${engine} ${lex_runtime} src/header.hpp.in src/reserved_names.txt src/global_names.txt)
