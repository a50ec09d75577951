#include "python/binding/pictures.hpp"

#include "orthounfold/core/names.hpp"
#include "orthounfold/draw/web/page.hpp"
#include "orthounfold/io/io.hpp"
#include "orthounfold/io/net/net_files.hpp"

namespace orthounfold::python {
namespace {

/// A notebook shows a picture unasked, so that must be quick.
constexpr std::size_t most_previewed = 20'000;

void check_word(const std::string& word, const std::vector<std::string>& known,
                const std::string& kind) {
  if (std::ranges::count(known, word) == 0)
    throw detail::unknown_name(word, known, kind, kind + "s");
}

detail::Subject subject_of(const KeptNet& kept) {
  return kept.solid ? detail::subject_of(*kept.solid, kept.outcome)
                    : detail::Subject{kept.outcome.net};
}

detail::Medium medium_of(const std::filesystem::path& path, const PictureRequest& request) {
  detail::Medium medium = detail::Medium::of(path, {.unit = request.unit});
  if (request.page) {
    medium.size = detail::Medium::Size::page;
    medium.sheet.width = (*request.page)[0];
    medium.sheet.height = (*request.page)[1];
  }
  medium.font = request.font == "serif" ? detail::Font::serif : detail::Font::sans;
  medium.legend = request.legend;
  medium.tabs = request.tabs;
  return medium;
}

/// Returns the notes.
std::vector<std::string> write_any(const KeptNet& kept, const std::filesystem::path& path,
                                   const PictureRequest& request) {
  check_word(request.view, {"net", "solid"}, "view");
  check_word(request.font, {"sans", "serif"}, "font");
  if (detail::is_picture_file(path)) {
    const detail::Subject subject = subject_of(kept);
    const detail::Medium medium = medium_of(path, request);
    if (request.view == "solid" && (request.tabs || !kept.solid))
      throw Error(ErrorKind::usage, "the view 'solid' needs the net's solid, and has no tabs");
    const detail::NetPages drawn = request.view == "net"
                                       ? net_pages(subject, {}, medium)
                                       : detail::NetPages{solid_pages(subject, {}, medium)};
    save(drawn.pages, path);
    return drawn.notes;
  }
  if (detail::net_format_of(path) == nullptr && !detail::is_web_page(path))
    throw Error(ErrorKind::usage, path.string() +
                                      ": the extension names no format for a net; use " +
                                      detail::net_extensions() + ", .svg, .pdf, .png or .html");
  if (request != PictureRequest())
    throw Error(ErrorKind::usage, "the options for pictures apply only to .svg, .pdf and .png");
  detail::is_web_page(path) ? save_web_page(subject_of(kept), {"", kept.maker}, path)
                            : write_net(kept.outcome.net, path);
  return {};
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

void save_solid(const Solid& solid, const std::filesystem::path& path) {
  const Unlocked guard;
  if (!detail::is_picture_file(path)) return write_solid(solid, path);
  save(solid_pages(solid, {}, detail::Medium::of(path)), path);
}

void save_net(const KeptNet& net, const std::filesystem::path& path,
              const PictureRequest& request) {
  warn(unlocked([&] { return write_any(net, path, request); }));
}

py::object preview_of(const Solid& solid) {
  return preview(solid.faces().size(), [&] { return solid_pages(solid, {}, detail::Medium()); });
}

py::object preview_of(const KeptNet& net) {
  return preview(piece_count(net.outcome.net),
                 [&] { return net_pages(subject_of(net), {}, {}).pages; });
}

}  // namespace orthounfold::python
