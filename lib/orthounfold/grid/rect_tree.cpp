#include "orthounfold/grid/rect_tree.hpp"

#include <utility>

#define BOOST_ALLOW_DEPRECATED_HEADERS  // Boost.Geometry 1.74 includes one itself.
#include <boost/geometry.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/iterator/function_output_iterator.hpp>

namespace orthounfold::detail {
namespace {

namespace geometry = boost::geometry;
using TreeBox =
    geometry::model::box<geometry::model::point<std::int64_t, 2, geometry::cs::cartesian>>;
using TreeItem = std::pair<TreeBox, Index>;

TreeBox tree_box(const RectTree::Bounds& bounds) {
  return {{bounds[0], bounds[1]}, {bounds[2], bounds[3]}};
}

struct SameItem {
  bool operator()(const TreeItem& a, const TreeItem& b) const { return a.second == b.second; }
};

}  // namespace

struct RectTree::Tree : geometry::index::rtree<TreeItem, geometry::index::linear<16>,
                                               geometry::index::indexable<TreeItem>, SameItem> {};

RectTree::RectTree() : tree_(std::make_unique<Tree>()) {}
RectTree::~RectTree() = default;

void RectTree::insert(const Bounds& bounds, Index item) {
  tree_->insert(TreeItem(tree_box(bounds), item));
}

void RectTree::erase(const Bounds& bounds, Index item) {
  tree_->remove(TreeItem(tree_box(bounds), item));
}

void RectTree::query(const Bounds& bounds, const std::function<void(Index)>& visit) const {
  tree_->query(
      geometry::index::intersects(tree_box(bounds)),
      boost::make_function_output_iterator([&](const TreeItem& item) { visit(item.second); }));
}

}  // namespace orthounfold::detail
