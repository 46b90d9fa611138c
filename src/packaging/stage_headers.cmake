# Copies the public headers, and those that they include, from SOURCE to DESTINATION/congest_apsp.
# Includes are rewritten, so that names such as graph/graph.hpp stay out of a user's include path.

file(REMOVE_RECURSE ${DESTINATION}/congest_apsp)
file(GLOB pending RELATIVE ${SOURCE} ${SOURCE}/public/*.hpp)
while(pending)
  list(POP_FRONT pending header)
  string(REGEX REPLACE "^internal/public/" "" staged internal/${header})
  if(EXISTS ${DESTINATION}/congest_apsp/${staged})
    continue()
  endif()
  file(READ ${SOURCE}/${header} text)
  string(REGEX MATCHALL "#include \"[^\"]+" includes "${text}")
  list(TRANSFORM includes REPLACE "#include \"" "")
  list(APPEND pending ${includes})
  string(REGEX REPLACE "#include \"([^\"]+)\"" "#include <congest_apsp/internal/\\1>" text "${text}")
  file(WRITE ${DESTINATION}/congest_apsp/${staged} "${text}")
endwhile()
