# Joins the page's assets into one template, and compiles that into congest_report.
set(assets ${CMAKE_CURRENT_LIST_DIR}/assets)
find_files(asset_files IN ${assets} *)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${asset_files})

# The scripts share one scope, in this order.
set(scripts "")
foreach(name data elements paged_table view plot charts findings step_texts viewport map_labels map
             path_panel rounds growth selection traffic timeline round_panel main)
  file(READ ${assets}/${name}.js script)
  string(APPEND scripts "${script}\n")
endforeach()

# d3-zoom, with the modules that it needs, lets a mouse or fingers move the map. Without it, the
# page says so, and its buttons and keys still move the map.
find_path(CONGEST_D3_DIR d3-zoom/dist/d3-zoom.min.js PATHS /usr/share/nodejs
          PATH_SUFFIXES share/nodejs node_modules DOC "The folder that holds d3-zoom")
set(libraries "")
foreach(name dispatch selection color interpolate timer ease transition drag zoom)
  set(library ${CONGEST_D3_DIR}/d3-${name}/dist/d3-${name}.min.js)
  if(NOT CONGEST_D3_DIR OR NOT EXISTS ${library})
    message(STATUS "Without d3-${name}, the map of `solve --html` cannot be dragged. Install "
                   "node-d3-zoom, or run `npm install d3-zoom` and set CONGEST_D3_DIR to node_modules.")
    set(libraries "")
    break()
  endif()
  file(READ ${library} script)
  string(APPEND libraries "${script}\n")
endforeach()

file(READ ${assets}/page.css styles)
file(READ ${assets}/page.html page)
string(REPLACE "@styles@" "${styles}" page "${page}")
string(REPLACE "@scripts@" "${scripts}" page "${page}")
string(REPLACE "@libraries@" "${libraries}" page "${page}")

configure_file(${CMAKE_CURRENT_LIST_DIR}/page_template.cpp.in page_template.cpp @ONLY)
target_sources(congest_report PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/page_template.cpp)
