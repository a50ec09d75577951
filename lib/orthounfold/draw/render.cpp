// PDF and PNG, through Cairo.

#include "orthounfold/draw/render.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <numbers>

#include <cairo-pdf.h>
#include <cairo.h>

#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {
namespace {

constexpr double pixels_per_point = 2.5;

using Surface = std::unique_ptr<cairo_surface_t, void (*)(cairo_surface_t*)>;
using Context = std::unique_ptr<cairo_t, void (*)(cairo_t*)>;

cairo_status_t append(void* bytes, const unsigned char* data, unsigned length) {
  static_cast<std::string*>(bytes)->append(data, data + length);
  return CAIRO_STATUS_SUCCESS;
}

Context context_on(const Surface& surface, Font font) {
  Context context(cairo_create(surface.get()), cairo_destroy);
  cairo_select_font_face(context.get(), typeface_of(font).family, CAIRO_FONT_SLANT_NORMAL,
                         CAIRO_FONT_WEIGHT_NORMAL);
  cairo_set_line_join(context.get(), CAIRO_LINE_JOIN_ROUND);
  return context;
}

void paint_text(cairo_t* context, const Mark& mark, Font font) {
  const double width = text_width(mark.words, font, mark.size);
  cairo_save(context);
  cairo_translate(context, mark.points[0].x, mark.points[0].y);
  if (mark.turned) cairo_rotate(context, -std::numbers::pi / 2);
  cairo_move_to(context, -width * static_cast<int>(mark.align) / 2, baseline_drop * mark.size);
  cairo_set_font_size(context, typeface_of(font).zoom * mark.size);
  cairo_show_text(context, valid_utf8(mark.words).c_str());
  cairo_restore(context);
}

void paint(cairo_t* context, const Mark& mark, Font font) {
  const auto use = [&](Color color) {
    cairo_set_source_rgb(context, color.red, color.green, color.blue);
  };
  cairo_new_path(context);
  use(mark.fill);
  if (mark.kind == Mark::Kind::text) return paint_text(context, mark, font);
  if (mark.kind == Mark::Kind::disc) {
    cairo_arc(context, mark.points[0].x, mark.points[0].y, mark.size, 0, 2 * std::numbers::pi);
  } else {
    for (const Xy& point : mark.points) cairo_line_to(context, point.x, point.y);
  }
  if (mark.kind != Mark::Kind::line) cairo_close_path(context);
  if (mark.is_filled()) cairo_fill_preserve(context);
  const bool solid = mark.pen.dash == Dash::solid;
  cairo_set_dash(context, dashes_of(mark.pen.dash).data(), solid ? 0 : 2, 0);
  cairo_set_line_cap(context, solid ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
  cairo_set_line_width(context, mark.pen.width);
  use(mark.pen.color);
  cairo_stroke(context);
}

/// In pixels a point.
double scale_of_png(const Canvas& page) {
  constexpr double longest_side = 30'000;  // Cairo takes little more.
  const auto [width, height] = page.size;
  return std::min({pixels_per_point, longest_side / std::max(width, height),
                   std::sqrt(max_png_pixels / (width * height))});
}

std::string through_cairo(std::span<const Canvas> pages, bool raster) {
  const auto [width, height] = pages.front().size;
  const double scale = scale_of_png(pages.front());
  const auto pixels = [&](double points) { return static_cast<int>(std::ceil(points * scale)); };

  std::string bytes;
  const Surface surface(
      raster ? cairo_image_surface_create(CAIRO_FORMAT_RGB24, pixels(width), pixels(height))
             : cairo_pdf_surface_create_for_stream(append, &bytes, width, height),
      cairo_surface_destroy);
  const Context context = context_on(surface, pages.front().font);
  if (raster) cairo_scale(context.get(), scale, scale);
  for (const Canvas& page : pages) {
    cairo_set_source_rgb(context.get(), 1, 1, 1);
    cairo_paint(context.get());
    for (const Mark* mark : in_layers(page)) paint(context.get(), *mark, page.font);
    cairo_show_page(context.get());
  }

  cairo_status_t status = cairo_status(context.get());
  if (raster && status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_write_to_png_stream(surface.get(), append, &bytes);
  cairo_surface_finish(surface.get());
  if (status == CAIRO_STATUS_SUCCESS) status = cairo_surface_status(surface.get());
  if (status == CAIRO_STATUS_NO_MEMORY) throw std::bad_alloc();
  if (status != CAIRO_STATUS_SUCCESS)
    throw Error(ErrorKind::io,
                fmt::format("cannot draw the picture: {}", cairo_status_to_string(status)));
  return bytes;
}

}  // namespace

double text_width(const std::string& words, Font font, double size) {
  constexpr double large = 100;  // Hinting would round the widths of small letters.
  const Surface surface(cairo_image_surface_create(CAIRO_FORMAT_RGB24, 1, 1),
                        cairo_surface_destroy);
  const Context context = context_on(surface, font);
  cairo_set_font_size(context.get(), large);
  cairo_text_extents_t extents{};
  cairo_text_extents(context.get(), valid_utf8(words).c_str(), &extents);
  return extents.x_advance * typeface_of(font).zoom * size / large;
}

std::vector<const Mark*> in_layers(const Canvas& page) {
  std::vector<const Mark*> marks;
  marks.reserve(page.marks().size());
  for (const Mark& mark : page.marks()) marks.push_back(&mark);
  std::ranges::stable_sort(marks, {}, &Mark::layer);
  return marks;
}

bool is_picture_format(std::string_view extension) {
  return extension == ".svg" || extension == ".pdf" || extension == ".png";
}

std::string png_of(const Canvas& page) { return through_cairo({&page, 1}, true); }

std::vector<std::string> render(const Pages& pages, OutputFile& file) {
  if (file.extension() == ".svg") {
    write_svg(pages.front(), file);
  } else {
    file.write(file.extension() == ".png" ? png_of(pages.front()) : through_cairo(pages, false));
  }
  const double scale = scale_of_png(pages.front());
  if (file.extension() != ".png" || scale == pixels_per_point) return {};
  return {fmt::format(
      "the picture is too large for a PNG of {:.0f} pixels an inch, so it has only {:.0f}; "
      "a .pdf or .svg keeps every detail",
      72 * pixels_per_point, 72 * scale)};
}

}  // namespace orthounfold::detail
