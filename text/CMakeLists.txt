nerode_add_layer(text)
target_include_directories(nerode_text PUBLIC ${PROJECT_SOURCE_DIR}/include)
