nerode_add_layer(backend USES lexicon)
target_link_libraries(nerode_backend PRIVATE pugixml::pugixml)
target_compile_definitions(nerode_backend PRIVATE NERODE_VERSION="${PROJECT_VERSION}")

get_target_property(engine nerode_engine HEADERS_IN_ORDER)
set(lex_runtime
    scanner.c header.h interface.h state.h fields.h macros.h extra.h reentrant_state.h accessors.h
    hooks.h class_access.h files.c memory.c buffers.c input.c matching.c rejection.c
    trailing_context.c token.c editing.c stack.c lifetime.c class.cc accessors.c yylex.c
    hook_calls.c)
list(TRANSFORM lex_runtime PREPEND lex_runtime/)
set(filter filter_tables.hpp filter_kernels.hpp filter_probes.hpp filter_lanes.hpp filter.hpp)
list(TRANSFORM filter PREPEND ../engine/include/nerode/engine/)
list(APPEND engine ${filter} src/filter/filter.hpp.in src/filter/search.hpp.in)
set(parts parts.hpp part_path.hpp part_nfa.hpp part_text.hpp)
list(TRANSFORM parts PREPEND ../engine/include/nerode/engine/)
list(APPEND parts src/parts/parts.hpp.in)
nerode_embed(nerode_backend ${engine} ${parts} ${lex_runtime}
    src/emit/header.hpp.in src/emit/source.cpp.in
    src/emit/reserved_names.txt src/emit/global_names.txt)
