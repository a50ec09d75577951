#include "orthounfold/route/retrace.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/route/router.hpp"

namespace orthounfold::detail {
namespace {

/// The entering spiral on one band. Every retrace runs beside it, so a band visited m times needs
/// no simulation, only cables of 2m strands. Strands are counted in units of m.
class EnteringSpiral {
 public:
  EnteringSpiral(Router& router, Stop start, Index heavy)
      : router_(router),
        at_(start),
        direction_(router.entry_direction()),
        heavy_(child_port(heavy)) {}

  /// Section 3.2.2: inside out, reversing at each. A heavy one is left for `run_to`.
  void visit_front_children() {
    std::vector<Stop> ports = router_.front_ports(at_, direction_);
    heavy_waits_ = std::erase(ports, heavy_) > 0;
    for (std::size_t i = 0; i < ports.size(); ++i) {
      visit(ports[i % 2 == 0 ? i / 2 : ports.size() - 1 - i / 2], Return::here);
    }
  }

  /// The complete cycle, then sections 3.2.2 and 4.2: outside in, with a heavy one last.
  void visit_back_rim() {
    std::vector<Stop> ports = router_.back_ports(direction_);
    if (router_.node().back_children == 0) {
      lap(ports.front());
      turn_on_cap(ports.front(), ports.back());
      return;
    }
    const std::size_t count = ports.size();
    if (const auto heavy = std::ranges::find(ports, heavy_); heavy != ports.end()) {
      const auto place = static_cast<std::size_t>(heavy - ports.begin());
      const std::size_t innermost = (count - 1) / 2;
      std::ranges::rotate(
          ports, ports.begin() + static_cast<std::ptrdiff_t>((place + count - innermost) % count));
    }
    lap(ports.back());
    for (std::size_t i = 0; i < count; ++i) {
      visit(ports[i % 2 == 0 ? count - 1 - i / 2 : i / 2],
            i + 1 < count ? Return::here : Return::by_retrace);
    }
  }

 private:
  /// Whether the spiral goes on from a child's port, or the retrace starts inside the child.
  enum class Return : std::uint8_t { here, by_retrace };

  [[nodiscard]] std::uint32_t width() const { return 1U << width_log_; }

  [[nodiscard]] Scaled times(std::uint32_t doublings) const {
    return {1, router_.visits().doublings + doublings};
  }

  /// Section 4.1. The first cable to pass the heavy front child is the section f. The return spiral
  /// runs in front of it into the child, and from here on doubles everything:
  ///
  ///     front rim   ------[heavy]--------
  ///     return               +=========>    2m strands
  ///     f           ===================>    2m strands, and 4m from its end on
  void add_return_spiral(Stop end) {
    router_.add({2, direction_, heavy_, end});
    router_.enter(heavy_, -direction_, times(0));
    heavy_waits_ = false;
  }

  void run_to(Stop end) {
    const bool is_f = heavy_waits_ && router_.meets_first(heavy_, end, at_, direction_);
    if (is_f) add_return_spiral(end);
    router_.add({width(), direction_, at_, end});
    if (is_f) ++width_log_;
    at_ = end;
  }

  void visit(Stop port, Return how) {
    run_to(port);
    router_.enter(port, direction_, times(how == Return::here ? width_log_ : width_log_ - 1));
    direction_ = -direction_;
  }

  void lap(Stop first) {
    const bool twice = router_.needs_second_jog(at_, first, direction_);
    run_to(first_jog);
    if (twice) run_to(second_jog);
  }

  /// Section 3.2.1: the back half of the strands crosses the cap and comes back as the front half.
  void turn_on_cap(Stop near, Stop far) {
    if (heavy_waits_) {
      add_return_spiral(far);
      router_.add({width(), direction_, at_, near});
    } else {
      router_.add({width() / 2, direction_, at_, far});
      router_.add({width() / 2, direction_, at_, near});
    }
  }

  Router& router_;
  Stop at_;
  int direction_;
  Stop heavy_;
  bool heavy_waits_ = false;
  std::uint32_t width_log_ = 1;
};

}  // namespace

Index heavy_child(const BandTree& tree, Index node, Measure measure) {
  if (measure == nullptr) return no_index;
  const Node& parent = tree.nodes[node];
  for (Index child = parent.first_child; child < parent.first_child + parent.children(); ++child) {
    if (2 * (tree.nodes[child].*measure) > parent.*measure) return child;
  }
  return no_index;
}

Route retrace(const BandTree& tree, Measure measure) {
  Router router(tree);
  for (Index node = 0; node < tree.nodes.size(); ++node) {
    router.begin(node);
    EnteringSpiral spiral(router, node == 0 ? Stop{} : parent_port,
                          heavy_child(tree, node, measure));
    spiral.visit_front_children();
    spiral.visit_back_rim();
  }
  Route route = std::move(router).finish();
  if (measure != nullptr) route.measure = measure;
  return route;
}

std::optional<std::string> broken_retrace_bound(const BandTree& tree, const Route& route,
                                                Measure measure) {
  for (Index i = 0; i < tree.nodes.size(); ++i) {
    const Node& node = tree.nodes[i];
    const auto visits_times = [visits = route.bands[i].visits](std::uint64_t factor) {
      return Scaled{visits.factor * factor, visits.doublings};
    };
    if (route.lanes(i) > visits_times(4 * (std::uint64_t{node.children()} + 2))) {
      return fmt::format("band {} has more than 4 * visits * (children + 2) lanes", i);
    }
    const Index heavy = heavy_child(tree, i, measure);
    const std::uint64_t light_factor = measure == nullptr ? 2 : 4;
    for (Index child = node.first_child; child < node.first_child + node.children(); ++child) {
      const Scaled visits = route.bands[child].visits;
      if (child == heavy && visits != visits_times(1)) {
        return fmt::format("the heavy child {} does not have its parent's visits", child);
      }
      if (visits > visits_times(light_factor)) {
        return fmt::format("band {} has more than {} times its parent's visits", child,
                           light_factor);
      }
    }
    if (measure == nullptr) continue;
    const std::uint64_t own = node.*measure;
    const std::uint64_t total = tree.nodes[0].*measure;
    if (visits_times(own * own) > Scaled{total * total, 0}) {
      return fmt::format("band {} has more than ({} / {})^2 visits", i, total, own);
    }
  }
  return std::nullopt;
}

}  // namespace orthounfold::detail
