# The same source for each; the name chooses the reader.
foreach(target IN ITEMS inkml unipen xournal archive model profile journal)
  add_executable(fuzz-${target} fuzz.cpp)
  target_compile_definitions(fuzz-${target} PRIVATE OLAI_FUZZ_TARGET="${target}")
  target_link_libraries(fuzz-${target} PRIVATE olai-core)
  target_link_options(fuzz-${target} PRIVATE -fsanitize=fuzzer)
endforeach()

add_executable(fuzz-seeds seeds.cpp)
target_link_libraries(fuzz-seeds PRIVATE olai-training ZLIB::ZLIB)
target_compile_definitions(fuzz-seeds PRIVATE OLAI_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
