pkg_check_modules(TEST_LIBRARIES REQUIRED IMPORTED_TARGET criterion libwebpdemux)

file(GLOB test_sources CONFIGURE_DEPENDS */*_test.c support/*.c)
add_executable(frostfern_tests ${test_sources})
target_include_directories(frostfern_tests PRIVATE .)
target_link_libraries(frostfern_tests PRIVATE frostfern_core frostfern_studio PkgConfig::TEST_LIBRARIES)
# A program that loads a sanitized library must be sanitized too.
set(client_compiler ${CMAKE_C_COMPILER})
if(FROSTFERN_SANITIZE)
  string(APPEND client_compiler " -fsanitize=${FROSTFERN_SANITIZE}")
endif()
target_compile_definitions(frostfern_tests PRIVATE
  PROGRAM="$<TARGET_FILE:frostfern>" PROJECT_ROOT="${PROJECT_SOURCE_DIR}" CLIENT_COMPILER="${client_compiler}")
add_dependencies(frostfern_tests frostfern)
add_test(NAME frostfern COMMAND frostfern_tests)

# scripts/fuzz builds this with clang. Elsewhere it is only compiled, so that it is checked.
if(FROSTFERN_SANITIZE MATCHES "fuzzer")
  add_executable(frostfern_fuzz fuzz/main.c support/fuzz.c support/fuzz_studio.c)
  target_link_options(frostfern_fuzz PRIVATE -fsanitize=fuzzer)
else()
  add_library(frostfern_fuzz OBJECT fuzz/main.c)
endif()
target_include_directories(frostfern_fuzz PRIVATE .)
target_link_libraries(frostfern_fuzz PRIVATE frostfern_core frostfern_studio)

# scripts/races runs this.
add_executable(frostfern_races races/main.c)
target_link_libraries(frostfern_races PRIVATE frostfern_core)

# The benchmark compiles this for the machine that it runs on. Here it is only checked.
add_library(textbook OBJECT ../bench/textbook.c)
target_include_directories(textbook PRIVATE ../src)

# For scripts/record-variations. The tests themselves do not need flam3.
pkg_check_modules(FLAM3 QUIET IMPORTED_TARGET flam3)
if(FLAM3_FOUND)
  add_executable(record_variations EXCLUDE_FROM_ALL flame/record_variations.c)
  target_link_libraries(record_variations PRIVATE PkgConfig::FLAM3 m)
endif()

# released/describe.sh compiles this with each release's header. Here it is only checked.
add_library(released_client OBJECT released/client.c)
target_include_directories(released_client PRIVATE ../include)
