# Writes the source file OUTPUT, which defines the assets of report/pictures.hpp.
# Usage: cmake -DOUTPUT=FILE -P embed.cmake

# Sets `variable` to the base 64 of a SHA-256, given in hexadecimal.
function(base64_of_hash variable hex)
  set(alphabet ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/)
  set(text "")
  foreach(start RANGE 0 63 3)
    string(SUBSTRING "${hex}00" ${start} 3 twelve_bits)
    foreach(six_bits ">> 6" "& 63")
      math(EXPR index "0x${twelve_bits} ${six_bits}")
      string(SUBSTRING ${alphabet} ${index} 1 letter)
      string(APPEND text ${letter})
    endforeach()
  endforeach()
  string(SUBSTRING ${text} 0 43 text)
  set(${variable} "${text}=" PARENT_SCOPE)
endfunction()

# Defines the asset `name` as the files that follow, one after another.
function(embed name)
  set(text "")
  foreach(file IN LISTS ARGN)
    file(READ ${CMAKE_CURRENT_LIST_DIR}/${file} part)
    string(APPEND text "${part}")
  endforeach()
  string(REPLACE "\r" "" text "${text}")  # As the compiler and the browser would.
  string(SHA256 hex "${text}")
  base64_of_hash(hash ${hex})
  file(APPEND ${OUTPUT} "const Asset ${name}{R\"asset(${text})asset\", \"${hash}\"};\n")
endfunction()

file(WRITE ${OUTPUT} "#include \"write/report/pictures.hpp\"\nnamespace matlift::report {\n")
embed(style_sheet report.css)
embed(script data.js numbers.js search.js table.js camera.js gestures.js lines.js paint.js
      labels.js card.js map.js curve.js main.js)
file(APPEND ${OUTPUT} "}\n")
