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
  cairo pangocairo pangofc harfbuzz>=4.0 fontconfig freetype2 glib-2.0 gobject-2.0 yaml-0.1 json-c expat
  lcms2 libheif>=1.15 librsvg-2.0>=2.52 libwebp libwebpdemux libjpeg zlib)
pkg_check_modules(STUDIO_LIBRARIES REQUIRED IMPORTED_TARGET libmicrohttpd>=0.9.74 glib-2.0>=2.68 json-c>=0.15)

# Tables leave out the fields that are zero, so that one warning is off.
set(warnings -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes
  -Wformat=2 -Wundef -Wvla -Wwrite-strings -Wno-missing-field-initializers)
if(FROSTFERN_WERROR)
  list(APPEND warnings -Werror)
endif()

# Makes NAME.c from the files in ARGN. scripts/embed.cmake explains the rest.
function(embed name type header base)
  add_custom_command(OUTPUT ${name}.c
    COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DTYPE=${type} -DHEADER=${header} -DBASE=${base} "-DFILES=${ARGN}"
      -P ${PROJECT_SOURCE_DIR}/scripts/embed.cmake
    DEPENDS ${ARGN} scripts/embed.cmake VERBATIM)
  set_source_files_properties(${PROJECT_BINARY_DIR}/${name}.c PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
endfunction()

file(GLOB scenes CONFIGURE_DEPENDS scenes/*.yaml)
file(GLOB tables CONFIGURE_DEPENDS src/*/*.yaml)
foreach(kind scenes tables)
  embed(builtin_${kind} BuiltinFile property/builtin.h "" ${${kind}})
endforeach()

file(GLOB library_sources CONFIGURE_DEPENDS src/*/*.c)
list(FILTER library_sources EXCLUDE REGEX "/src/(cli|studio)/[^/]*$|_avx[0-9]+\\.c$")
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
  # Flames are mostly polynomials, which fused multiply-adds halve.
  file(GLOB flame_vector_sources CONFIGURE_DEPENDS src/flame/*_avx*.c)
  set_property(SOURCE ${flame_vector_sources} APPEND PROPERTY COMPILE_OPTIONS -ffp-contract=fast)
  target_compile_definitions(frostfern_core PUBLIC FROSTFERN_AVX2)
endif()

# The studio is part of the program, but not of the shared library.
set(page ${PROJECT_SOURCE_DIR}/src/studio/page)
file(GLOB_RECURSE page_files CONFIGURE_DEPENDS ${page}/*.html ${page}/*.js ${page}/*.css ${page}/*.svg)
embed(page_files PageFile studio/page_files.h ${page} ${page_files})
file(GLOB studio_sources CONFIGURE_DEPENDS src/studio/*.c)
add_library(frostfern_studio OBJECT ${studio_sources} page_files.c)
target_include_directories(frostfern_studio PUBLIC include src)
target_link_libraries(frostfern_studio PUBLIC PkgConfig::STUDIO_LIBRARIES Threads::Threads m)
target_compile_options(frostfern_studio PRIVATE ${warnings})

file(GLOB cli_sources CONFIGURE_DEPENDS src/cli/*.c)
add_executable(frostfern ${cli_sources})
target_link_libraries(frostfern PRIVATE frostfern_core frostfern_studio)
target_compile_options(frostfern PRIVATE ${warnings})

include(packaging/install.cmake)

if(FROSTFERN_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
