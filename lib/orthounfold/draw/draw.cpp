// The functions that draw one view of one type.

#include "orthounfold/draw/draw.hpp"

#include "orthounfold/draw/views.hpp"

namespace orthounfold {
namespace {

template <class Write>
void draw_into(const std::filesystem::path& path, bool may_be_page, Write write) {
  detail::OutputFile file(path);
  if (!detail::is_picture_format(file.extension()) && (!may_be_page || file.extension() != ".html"))
    throw Error(
        ErrorKind::usage,
        path.string() +
            ": the extension names no picture format; use .svg, .pdf or .png, or for a net .html");
  write(file);
  file.commit();
}

void draw_subject(const detail::Subject& subject, const std::filesystem::path& path,
                  const DrawSettings& settings) {
  draw_into(path, settings.view == DrawSettings::View::net,
            [&](detail::OutputFile& file) { write_view(subject, settings, file); });
}

DrawSettings of_solid(const SolidView& view) {
  return {{}, {}, view, {}, DrawSettings::View::solid};
}

void draw_pages(const detail::Pages& pages, const std::filesystem::path& path) {
  draw_into(path, false, [&](detail::OutputFile& file) { render(pages, file); });
}

}  // namespace

void draw_net(const Unfolding& unfolding, const std::filesystem::path& path, const NetView& view) {
  draw_net(unfolding, path, view, {});
}

void draw_net(const Unfolding& unfolding, const std::filesystem::path& path, const NetView& view,
              const Sheet& sheet) {
  draw_subject(detail::subject_of(unfolding), path, {sheet, view});
}

void draw_net(const WovenNet& woven, const std::filesystem::path& path, const NetView& view,
              const Sheet& sheet) {
  draw_subject(detail::subject_of(woven), path, {sheet, view});
}

void draw_net(const Solid& solid, const Net& net, const std::filesystem::path& path,
              const NetView& view, const Sheet& sheet) {
  draw_subject(detail::subject_of(solid, net), path, {sheet, view});
}

void draw_solid(const Unfolding& unfolding, const std::filesystem::path& path,
                const SolidView& view) {
  draw_subject(detail::subject_of(unfolding), path, of_solid(view));
}

void draw_solid(const WovenNet& woven, const std::filesystem::path& path, const SolidView& view) {
  draw_subject(detail::subject_of(woven), path, of_solid(view));
}

void draw_solid(const Solid& solid, const Net& net, const std::filesystem::path& path,
                const SolidView& view) {
  draw_subject(detail::subject_of(solid, net), path, of_solid(view));
}

void draw_tree(const Plan& plan, const std::filesystem::path& path, const TreeView& view) {
  draw_pages(detail::tree_pages(plan, view, {}), path);
}

void draw_band(const Plan& plan, const std::filesystem::path& path, Index node) {
  draw_pages(detail::band_pages(plan, node, {}), path);
}

void draw_band(const Weave& weave, const std::filesystem::path& path, Index band) {
  draw_pages(detail::band_pages(weave, band, {}), path);
}

}  // namespace orthounfold
