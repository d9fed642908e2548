find_package(benchmark REQUIRED)
find_package(fmt REQUIRED)

add_executable(olai-benchmarks browsing.cpp learning.cpp notebooks.cpp reading.cpp speed.cpp)
target_link_libraries(olai-benchmarks PRIVATE olai-test-support olai-ui benchmark::benchmark fmt::fmt hwy::hwy)

add_executable(olai-peers peers.cpp)
target_link_libraries(olai-peers PRIVATE olai-test-support fmt::fmt)

add_executable(olai-print print.cpp)
target_link_libraries(olai-print PRIVATE olai-test-support fmt::fmt)

add_executable(paint-example paint_example.cpp)
target_link_libraries(paint-example PRIVATE olai-test-support)
