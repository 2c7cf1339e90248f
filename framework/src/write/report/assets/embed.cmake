# Writes the source file OUTPUT, which defines the assets of report/pictures.hpp.
# Usage: cmake -DOUTPUT=FILE -P embed.cmake

# Defines the asset `name` as the files that follow, one after another.
function(embed name)
  set(text "")
  foreach(file IN LISTS ARGN)
    file(READ ${CMAKE_CURRENT_LIST_DIR}/${file} part)
    string(APPEND text "${part}")
  endforeach()
  string(REPLACE "\r" "" text "${text}")  # As the compiler and the browser would.
  string(SHA256 hex "${text}")
  string(REGEX REPLACE ".." "\\\\x\\0" hash ${hex})
  file(APPEND ${OUTPUT} "const Asset ${name}{R\"asset(${text})asset\", {\"${hash}\", 32}};\n")
endfunction()

file(WRITE ${OUTPUT} "#include \"write/report/pictures.hpp\"\nnamespace matlift::report {\n")
embed(style_sheet report.css)
embed(script data.js numbers.js search.js table.js camera.js gestures.js lines.js paint.js
      labels.js card.js map.js curve.js main.js)
file(APPEND ${OUTPUT} "}\n")
