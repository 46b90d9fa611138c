# cmake -DSOURCE=file -DCOPY=file -DRIGHT=text -DWRONG=text -P plant.cmake
# Copies a source file with one piece of text replaced.
file(READ ${SOURCE} code)
string(FIND "${code}" "${RIGHT}" first)
string(FIND "${code}" "${RIGHT}" last REVERSE)
if(first EQUAL -1 OR NOT first EQUAL last)
  message(FATAL_ERROR "${SOURCE} must contain '${RIGHT}' exactly once. "
                      "Bring its call of planted_fault up to date.")
endif()
string(REPLACE "${RIGHT}" "${WRONG}" code "${code}")
file(WRITE ${COPY} "${code}")
