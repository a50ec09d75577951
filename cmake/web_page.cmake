# Embeds the web page, its script and three.js in a source file.

find_file(ORTHOUNFOLD_THREE_JS three.min.js PATHS /usr/share/javascript/three NO_DEFAULT_PATH
  DOC "three.js for the web page; r111 is tested")
find_file(ORTHOUNFOLD_THREE_LICENSE copyright PATHS /usr/share/doc/libjs-three NO_DEFAULT_PATH
  DOC "The licence notice of three.js, which each page carries")

# orthounfold_append_file(VARIABLE FILE): CMake runs again when that file changes.
function(orthounfold_append_file variable file)
  file(READ ${file} text)
  set(${variable} "${${variable}}${text}" PARENT_SCOPE)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
endfunction()

function(orthounfold_embed_web_page folder output)
  set(html "")
  set(script "")
  set(three "")
  orthounfold_append_file(html ${folder}/page.html)
  foreach(name fold eye view page)
    orthounfold_append_file(script ${folder}/${name}.js)
  endforeach()
  if(ORTHOUNFOLD_THREE_JS AND ORTHOUNFOLD_THREE_LICENSE)
    set(notice "")
    orthounfold_append_file(notice ${ORTHOUNFOLD_THREE_LICENSE})
    # Debian's file covers the whole source package. The library is under its stanza for all files.
    if(notice MATCHES "\nFiles: [*]\n(Copyright:[^\n]*)\nLicense: Expat\n.*\nLicense: Expat\n(( [^\n]*\n)+)")
      set(notice "${CMAKE_MATCH_1}\n\n${CMAKE_MATCH_2}")
    endif()
    string(REPLACE "\n" "\n//" notice "${notice}")
    set(three "// three.js\n// ${notice}\n")
    orthounfold_append_file(three ${ORTHOUNFOLD_THREE_JS})
  else()
    message(WARNING "This build will not write web pages. Install libjs-three, or set "
      "ORTHOUNFOLD_THREE_JS and ORTHOUNFOLD_THREE_LICENSE.")
  endif()

  set(source "#include \"orthounfold/draw/web/assets.hpp\"\nusing namespace std::literals;\n")
  foreach(name html script three)
    string(APPEND source "constinit const std::string_view orthounfold::detail::web_assets::${name} = "
      "R\"embedded(${${name}})embedded\"sv;\n")
  endforeach()
  file(WRITE ${output}.new "${source}")
  file(COPY_FILE ${output}.new ${output} ONLY_IF_DIFFERENT)
  set_source_files_properties(${output} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
endfunction()
