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
    formats/terms.cpp)
target_link_libraries(nerode_backend PRIVATE pugixml::pugixml)
target_compile_definitions(nerode_backend PRIVATE NERODE_VERSION="${PROJECT_VERSION}")

set(engine tables window marks kernels trailing matcher steps lanes speculation trail token_list scanner search feeder lines interface)
list(TRANSFORM engine REPLACE ".+" "include/nerode/engine/\\0.hpp")
nerode_embed(nerode_backend ${engine} src/header.hpp.in src/reserved_names.txt src/global_names.txt)
