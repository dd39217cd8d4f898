# Writes NAME.c, which defines NAME as a list of TYPE, from HEADER, holding the name and text of each of FILES.
# A file's name is its path from BASE, or its stem where BASE is empty.
set(rows "")
foreach(path IN LISTS FILES)
  if(BASE)
    file(RELATIVE_PATH name "${BASE}" "${path}")
  else()
    get_filename_component(name "${path}" NAME_WLE)
  endif()
  # As string literals, which compile far faster than lists of bytes. "?" could start a trigraph.
  file(READ "${path}" text)
  foreach(special "\\" "\"" "?")
    string(REPLACE "${special}" "\\${special}" text "${text}")
  endforeach()
  string(REPLACE "\n" "\\n\"\n\"" text "${text}")
  string(APPEND rows "{\"${name}\",\n\"${text}\"},\n")
endforeach()
file(WRITE "${NAME}.c" "#include \"${HEADER}\"\nconst ${TYPE} ${NAME}[] = {\n${rows}{0},\n};\n")
