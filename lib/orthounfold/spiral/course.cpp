#include "orthounfold/spiral/course.hpp"

namespace orthounfold {

void detail::check_ticks(Column columns, std::int64_t refinement) {
  if (columns > max_narrow / refinement)
    throw Error(ErrorKind::limit, "a band is past the limit of 10^18 refined columns");
}

}  // namespace orthounfold
