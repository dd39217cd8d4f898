cmake_minimum_required(VERSION 3.20)
project(frostfern VERSION 0.1.0 DESCRIPTION "Fractal animation and video" LANGUAGES C)

option(FROSTFERN_TESTS "Build the tests, which need Criterion" OFF)
option(FROSTFERN_WERROR "Treat warnings in the source as errors" OFF)
set(FROSTFERN_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_definitions(_GNU_SOURCE _FILE_OFFSET_BITS=64)

if(FROSTFERN_SANITIZE)
  add_compile_options(-fsanitize=${FROSTFERN_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${FROSTFERN_SANITIZE})
endif()

find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBRARIES REQUIRED IMPORTED_TARGET
  libavcodec>=59.37 libavformat libavutil libswscale libswresample
  cairo pangocairo pangofc fontconfig freetype2 glib-2.0 gobject-2.0 yaml-0.1 json-c imagequant expat
  lcms2 libheif>=1.15 librsvg-2.0>=2.52 libwebp libwebpdemux libjpeg zlib)

# Tables leave out the fields that are zero, so that one warning is off.
set(warnings -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes
  -Wformat=2 -Wundef -Wvla -Wwrite-strings -Wno-missing-field-initializers)
if(FROSTFERN_WERROR)
  list(APPEND warnings -Werror)
endif()

file(GLOB scenes CONFIGURE_DEPENDS scenes/*.yaml)
file(GLOB tables CONFIGURE_DEPENDS src/*/*.yaml)
foreach(kind scenes tables)
  add_custom_command(OUTPUT builtin_${kind}.c
    COMMAND ${CMAKE_COMMAND} -DNAME=builtin_${kind} "-DFILES=${${kind}}" -P ${PROJECT_SOURCE_DIR}/scripts/embed.cmake
    DEPENDS ${${kind}} scripts/embed.cmake VERBATIM)
endforeach()

file(GLOB library_sources CONFIGURE_DEPENDS src/*/*.c)
list(FILTER library_sources EXCLUDE REGEX "/src/cli/[^/]*$|_avx[0-9]+\\.c$")
add_library(frostfern_core OBJECT ${library_sources} builtin_scenes.c builtin_tables.c)
set_target_properties(frostfern_core PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(frostfern_core PUBLIC include src)
target_link_libraries(frostfern_core PUBLIC PkgConfig::LIBRARIES Threads::Threads m)
target_compile_definitions(frostfern_core PRIVATE FROSTFERN_VERSION="${PROJECT_VERSION}")
# Nothing reads errno after mathematics or traps on it, and saying so lets loops vectorize.
target_compile_options(frostfern_core PRIVATE ${warnings} -fno-math-errno -fno-trapping-math)

if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  file(GLOB avx2_sources CONFIGURE_DEPENDS src/*/*_avx2.c)
  target_sources(frostfern_core PRIVATE ${avx2_sources})
  set_source_files_properties(${avx2_sources} PROPERTIES COMPILE_OPTIONS "-mavx2;-mfma")
  file(GLOB avx512_sources CONFIGURE_DEPENDS src/*/*_avx512.c)
  target_sources(frostfern_core PRIVATE ${avx512_sources})
  set_source_files_properties(${avx512_sources} PROPERTIES COMPILE_OPTIONS
    "-mavx512f;-mavx512dq;-mavx512vl;-mfma;-mprefer-vector-width=512")
  target_compile_definitions(frostfern_core PUBLIC FROSTFERN_AVX2)
endif()

file(GLOB cli_sources CONFIGURE_DEPENDS src/cli/*.c)
add_executable(frostfern ${cli_sources})
target_link_libraries(frostfern PRIVATE frostfern_core)
target_compile_options(frostfern PRIVATE ${warnings})

include(packaging/install.cmake)

if(FROSTFERN_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
