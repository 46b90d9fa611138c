# Joins the page's assets into one template, and compiles that into congest_report.
set(assets ${CMAKE_CURRENT_LIST_DIR}/assets)
find_files(asset_files IN ${assets} *)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${asset_files})

# The scripts share one scope, in this order.
set(scripts "")
foreach(name data elements plot charts findings viewport map player stepper main)
  file(READ ${assets}/${name}.js script)
  string(APPEND scripts "${script}\n")
endforeach()
file(READ ${assets}/page.css styles)
file(READ ${assets}/page.html page)
string(REPLACE "@styles@" "${styles}" page "${page}")
string(REPLACE "@scripts@" "${scripts}" page "${page}")

configure_file(${CMAKE_CURRENT_LIST_DIR}/page_template.cpp.in page_template.cpp @ONLY)
target_sources(congest_report PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/page_template.cpp)
