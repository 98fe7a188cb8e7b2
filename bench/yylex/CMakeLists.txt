add_executable(bench_write_corpus
    write_corpus.cpp ../scanners/corpus.cpp ../scanners/script_generator.cpp)
nerode_set_options(bench_write_corpus)
