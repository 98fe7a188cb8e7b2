add_library(nerode_engine INTERFACE)
target_include_directories(nerode_engine INTERFACE include)

# The emitter pastes these into each scanner, in this order.
set(headers context tables compact window token marks avx512 kernels byte_ranges plain
    memo trailing matcher lanes stepper tuning quotes guesses speculation block pace token_list
    list_reader mode_stack tokenizer search feeder lines interface)
list(TRANSFORM headers REPLACE ".+" "${CMAKE_CURRENT_SOURCE_DIR}/include/nerode/engine/\\0.hpp")
set_target_properties(nerode_engine PROPERTIES HEADERS_IN_ORDER "${headers}")
