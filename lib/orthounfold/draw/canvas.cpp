#include "orthounfold/draw/canvas.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <numbers>

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <cairo.h>

#include "orthounfold/io/output_file.hpp"
#include "orthounfold/io/text.hpp"

namespace orthounfold::detail {
namespace {

constexpr double pixels_per_point = 2.5;

std::array<Xy, 5> rectangle(Xy a, Xy b) { return {a, {b.x, a.y}, b, {a.x, b.y}, a}; }

cairo_status_t append(void* bytes, const unsigned char* data, unsigned length) {
  static_cast<std::string*>(bytes)->append(data, data + length);
  return CAIRO_STATUS_SUCCESS;
}

}  // namespace

Color band_color(Index node) {
  // Light enough to draw on. Numbers that are close, as those of neighbours are, get hues far
  // apart.
  constexpr std::array<unsigned, 11> palette{0x9ecae9, 0xffc68a, 0x9fd8b4, 0xe7b3d4,
                                             0xf3e88a, 0xb9b2e6, 0x8fdcdc, 0xf4a89a,
                                             0xc9dd8a, 0xd7bd9e, 0x8fb0d0};
  const unsigned code = palette[node % palette.size()];
  return {(code >> 16) / 255.0, (code >> 8 & 255U) / 255.0, (code & 255U) / 255.0};
}

Color piece_color(const Unfolding& unfolding, std::size_t piece) {
  if (axis_of(piece_of(unfolding.net, piece).b) != unfolding.plan.tree.slicing.world_axis(1))
    return face_color;
  const auto next = std::ranges::upper_bound(unfolding.first_piece, piece);
  return band_color(static_cast<Index>(next - unfolding.first_piece.begin() - 1));
}

std::string short_text(Scaled number) {
  if (number < Scaled{100'000, 0} || number.doublings == 0)
    return std::to_string(number.factor << number.doublings);
  for (; number.factor % 2 == 0; number.factor /= 2) ++number.doublings;
  return fmt::format("{}2^{}", number.factor == 1 ? "" : fmt::format("{}·", number.factor),
                     number.doublings);
}

void check_band(const Plan& plan, Index node) {
  if (node < plan.tree.nodes.size()) return;
  throw Error(ErrorKind::usage, fmt::format("there is no band {}; they are numbered 0 to {}", node,
                                            plan.tree.nodes.size() - 1));
}

void Canvas::trace(std::span<const Xy> points) {
  cairo_new_path(context_);
  for (const Xy& point : points) cairo_line_to(context_, point.x, point.y);
}

void Canvas::stroke(const Pen& pen) {
  const std::array<double, 2> dashes =
      pen.dash == Dash::dashed ? std::array{1.8, 1.0} : std::array{0.5, 0.9};
  cairo_set_dash(context_, dashes.data(), pen.dash == Dash::solid ? 0 : 2, 0);
  cairo_set_line_cap(context_,
                     pen.dash == Dash::solid ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
  cairo_set_line_join(context_, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_width(context_, pen.width);
  cairo_set_source_rgb(context_, pen.color.red, pen.color.green, pen.color.blue);
  cairo_stroke(context_);
}

void Canvas::line(std::span<const Xy> points, const Pen& pen) {
  trace(points);
  stroke(pen);
}

void Canvas::line(Xy from, Xy to, const Pen& pen) { line(std::array{from, to}, pen); }

// The hairline closes the gaps that anti-aliasing leaves between neighbours.
void Canvas::fill(std::span<const Xy> polygon, Color color) {
  trace(polygon);
  cairo_close_path(context_);
  cairo_set_source_rgb(context_, color.red, color.green, color.blue);
  cairo_fill_preserve(context_);
  stroke({color, 0.25});
}

void Canvas::fill_rectangle(Xy corner, Xy opposite, Color color) {
  fill(rectangle(corner, opposite), color);
}

void Canvas::outline_rectangle(Xy corner, Xy opposite, const Pen& pen) {
  line(rectangle(corner, opposite), pen);
}

void Canvas::disc(Xy centre, double radius, Color color, const Pen& pen) {
  cairo_new_path(context_);
  cairo_arc(context_, centre.x, centre.y, radius, 0, 2 * std::numbers::pi);
  cairo_set_source_rgb(context_, color.red, color.green, color.blue);
  cairo_fill_preserve(context_);
  stroke(pen);
}

double Canvas::text(Xy at, const std::string& words, Align align, Color color, double size) {
  cairo_select_font_face(context_, "DejaVu Sans", CAIRO_FONT_SLANT_NORMAL,
                         CAIRO_FONT_WEIGHT_NORMAL);
  cairo_set_font_size(context_, size);
  cairo_text_extents_t extents{};
  cairo_text_extents(context_, words.c_str(), &extents);
  cairo_move_to(context_, at.x - extents.x_advance * static_cast<int>(align) / 2,
                at.y + 0.36 * size);
  cairo_set_source_rgb(context_, color.red, color.green, color.blue);
  cairo_show_text(context_, words.c_str());
  return extents.x_advance;
}

Xy Canvas::legend(Xy at, const std::vector<LegendEntry>& entries) {
  for (const LegendEntry& entry : entries) {
    line(at, {at.x + 14, at.y}, entry.pen);
    at.x += 30 + text({at.x + 20, at.y}, entry.text);
  }
  return at;
}

void Canvas::clipped(Xy corner, Xy opposite, const std::function<void()>& paint) {
  cairo_save(context_);
  trace(rectangle(corner, opposite));
  cairo_clip(context_);
  paint();
  cairo_restore(context_);
}

bool is_picture_file(const std::filesystem::path& path) {
  const std::string extension = extension_of(path);
  return extension == ".svg" || extension == ".pdf" || extension == ".png";
}

void render(const Picture& picture, OutputFile& file) {
  const std::string extension = extension_of(file.path());
  const bool raster = extension == ".png";
  const auto [width, height] = picture.size;
  const auto pixels = [](double points) {
    return static_cast<int>(std::ceil(points * pixels_per_point));
  };
  const auto create_vector = extension == ".svg" ? cairo_svg_surface_create_for_stream
                                                 : cairo_pdf_surface_create_for_stream;

  std::string bytes;
  const std::unique_ptr<cairo_surface_t, void (*)(cairo_surface_t*)> surface(
      raster ? cairo_image_surface_create(CAIRO_FORMAT_RGB24, pixels(width), pixels(height))
             : create_vector(append, &bytes, width, height),
      cairo_surface_destroy);
  const std::unique_ptr<cairo_t, void (*)(cairo_t*)> context(cairo_create(surface.get()),
                                                             cairo_destroy);
  if (raster) cairo_scale(context.get(), pixels_per_point, pixels_per_point);
  cairo_set_source_rgb(context.get(), 1, 1, 1);
  cairo_paint(context.get());
  Canvas canvas(context.get());
  picture.paint(canvas);

  cairo_status_t status = cairo_status(context.get());
  if (raster && status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_write_to_png_stream(surface.get(), append, &bytes);
  cairo_surface_finish(surface.get());
  if (status == CAIRO_STATUS_SUCCESS) status = cairo_surface_status(surface.get());
  if (status != CAIRO_STATUS_SUCCESS) {
    throw Error(ErrorKind::io, fmt::format("cannot draw {}: {}", file.path().string(),
                                           cairo_status_to_string(status)));
  }
  file.write(bytes);
}

void save(const Picture& picture, const std::filesystem::path& path) {
  if (!is_picture_file(path)) {
    throw Error(ErrorKind::usage,
                path.string() + ": the extension names no picture format; use .svg, .pdf or .png");
  }
  OutputFile file(path);
  render(picture, file);
  file.commit();
}

}  // namespace orthounfold::detail
