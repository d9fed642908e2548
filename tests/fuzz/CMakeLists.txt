# The same code for each; the program's name chooses the reader.
add_library(fuzz-entry OBJECT fuzz.cpp)
target_link_libraries(fuzz-entry PUBLIC olai-media)
foreach(target IN ITEMS inkml unipen xournal archive model profile journal words document picture
    pixels index)
  add_executable(fuzz-${target})
  target_link_libraries(fuzz-${target} PRIVATE fuzz-entry)
  target_link_options(fuzz-${target} PRIVATE -fsanitize=fuzzer)
endforeach()

add_executable(fuzz-seeds seeds.cpp)
target_link_libraries(fuzz-seeds PRIVATE olai-training ZLIB::ZLIB)
target_compile_definitions(fuzz-seeds PRIVATE OLAI_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
