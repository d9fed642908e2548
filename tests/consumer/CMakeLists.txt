cmake_minimum_required(VERSION 3.25)
project(ReadWord LANGUAGES CXX)

find_package(Olai REQUIRED)
add_executable(read-word main.cpp)
target_link_libraries(read-word PRIVATE Olai::Core)
target_compile_definitions(read-word PRIVATE MODELS="${Olai_MODELS_DIR}")
