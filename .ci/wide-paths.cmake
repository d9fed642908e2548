# On Windows a path does not turn into a std::string by itself. This takes that conversion out of the
# library's header, so that the compiler finds whatever leans on it.
find_file(path_header bits/fs_path.h PATHS ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES} REQUIRED)
file(READ "${path_header}" usual)
string(REPLACE "operator string_type() const { return _M_pathname; }" "" wide "${usual}")
if(wide STREQUAL usual)
  message(FATAL_ERROR "${path_header} has no such conversion to take out")
endif()
set(wide_folder "${PROJECT_BINARY_DIR}/wide-paths")
file(WRITE "${wide_folder}/draft.h" "${wide}")
configure_file("${wide_folder}/draft.h" "${wide_folder}/bits/fs_path.h" COPYONLY)

function(olai_widen_paths)
  foreach(target olai-core olai-media olai-training olai-cli olai-ui olai)
    target_include_directories(${target} SYSTEM BEFORE PRIVATE "${wide_folder}")
  endforeach()
endfunction()
cmake_language(DEFER CALL olai_widen_paths)
