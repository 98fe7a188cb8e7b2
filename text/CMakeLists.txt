nerode_add_layer(text SOURCES
    encoding.cpp
    error.cpp
    json.cpp
    quote.cpp
    strings.cpp
    suggest.cpp
    table.cpp
    utf8.cpp)
target_include_directories(nerode_text PUBLIC ${PROJECT_SOURCE_DIR}/include)
