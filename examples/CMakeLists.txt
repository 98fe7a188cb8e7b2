function(add_example name source)
    add_executable(example_${name} ${name}/${source})
    nerode_add_lexer(example_${name} ${name}/${name}.rules)
    nerode_set_options(example_${name})
endfunction()

add_example(c count.cpp)
add_example(json tokenize.cpp)
