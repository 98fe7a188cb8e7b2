nerode_add_layer(backend USES automata SOURCES
    check_packed.cpp
    class_text.cpp
    emit.cpp
    engine_text.cpp
    fused_automaton.cpp
    identifiers.cpp
    json.cpp
    pack.cpp
    template.cpp)
target_compile_definitions(nerode_backend PRIVATE NERODE_VERSION="${PROJECT_VERSION}")

set(engine tables window marks kernels trailing matcher steps lanes speculation trail token_list scanner search feeder lines interface)
list(TRANSFORM engine REPLACE ".+" "include/nerode/engine/\\0.hpp")
nerode_embed(nerode_backend ${engine} src/header.hpp.in src/reserved_names.txt src/global_names.txt)
