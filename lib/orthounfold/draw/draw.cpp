// The public functions.

#include "orthounfold/draw/draw.hpp"

#include "orthounfold/draw/subject.hpp"
#include "orthounfold/draw/web/page.hpp"

namespace orthounfold {
namespace {

using detail::Medium;

void save_net(const detail::Subject& subject, const std::filesystem::path& path,
              const NetView& view, const Sheet& sheet) {
  if (detail::is_web_page(path)) return detail::save_web_page(subject, {}, path);
  detail::check_picture_file(path);
  detail::save(detail::net_pages(subject, view, Medium::of(path, sheet)).pages, path);
}

void save_solid(const detail::Subject& subject, const std::filesystem::path& path,
                const SolidView& view) {
  detail::save(detail::solid_pages(subject, view, Medium::of(path)), path);
}

}  // namespace

void draw_net(const Unfolding& unfolding, const std::filesystem::path& path, const NetView& view) {
  draw_net(unfolding, path, view, {});
}

void draw_net(const Unfolding& unfolding, const std::filesystem::path& path, const NetView& view,
              const Sheet& sheet) {
  save_net(detail::subject_of(unfolding), path, view, sheet);
}

void draw_net(const WovenNet& woven, const std::filesystem::path& path, const NetView& view,
              const Sheet& sheet) {
  save_net(detail::subject_of(woven), path, view, sheet);
}

void draw_net(const Solid& solid, const Net& net, const std::filesystem::path& path,
              const NetView& view, const Sheet& sheet) {
  save_net(detail::subject_of(solid, net), path, view, sheet);
}

void draw_solid(const Unfolding& unfolding, const std::filesystem::path& path,
                const SolidView& view) {
  save_solid(detail::subject_of(unfolding), path, view);
}

void draw_solid(const WovenNet& woven, const std::filesystem::path& path, const SolidView& view) {
  save_solid(detail::subject_of(woven), path, view);
}

void draw_solid(const Solid& solid, const Net& net, const std::filesystem::path& path,
                const SolidView& view) {
  save_solid(detail::subject_of(solid, net), path, view);
}

void draw_tree(const Plan& plan, const std::filesystem::path& path, const TreeView& view) {
  detail::save(detail::tree_pages(plan, view, Medium::of(path)), path);
}

void draw_band(const Plan& plan, const std::filesystem::path& path, Index node) {
  detail::save(detail::band_pages(plan, node, Medium::of(path)), path);
}

void draw_band(const Weave& weave, const std::filesystem::path& path, Index band) {
  detail::save(detail::band_pages(weave, band, Medium::of(path)), path);
}

}  // namespace orthounfold
