#include <cstdint>

#include "proptest/fuzz/parsers.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  orthounfold::fuzz::feed_parsers({data, data + size});
  return 0;
}
