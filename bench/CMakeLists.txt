file(GLOB sources CONFIGURE_DEPENDS sweep/*.cpp plot/*.cpp)
orthounfold_part(sweep SOURCES ${sources} USES all)
