add_executable(fuzz-parsers main.cpp)
target_link_libraries(fuzz-parsers PRIVATE orthounfold::study)
target_link_options(fuzz-parsers PRIVATE -fsanitize=fuzzer)
