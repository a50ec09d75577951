#include "python/binding/pictures.hpp"

#include "orthounfold/draw/views.hpp"

namespace orthounfold::python {
namespace {

/// A notebook shows a picture unasked, so that must be quick.
constexpr std::size_t most_previewed = 20'000;

detail::Subject subject_of(const KeptNet& kept) {
  return kept.solid ? detail::subject_of(*kept.solid, kept.outcome)
                    : detail::Subject{kept.outcome.net};
}

template <class Draw>
py::object preview(std::size_t size, Draw draw) {
  if (size == 0 || size > most_previewed) return py::none();
  try {
    return py::bytes(unlocked([&] { return detail::png_of(draw().front()); }));
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::limit) throw;
    return py::none();
  }
}

}  // namespace

py::object preview_of(const Solid& solid) {
  return preview(solid.faces().size(), [&] { return solid_pages(solid, {}, detail::Medium()); });
}

py::object preview_of(const KeptNet& net) {
  return preview(piece_count(net.outcome.net),
                 [&] { return net_pages(subject_of(net), {}, {}).pages; });
}

}  // namespace orthounfold::python
