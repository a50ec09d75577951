#include "study/plot/wording.hpp"

#include <cmath>

#include <boost/algorithm/string/case_conv.hpp>
#include <fmt/format.h>

namespace orthounfold::plot {
namespace {

constexpr std::size_t longest_exact = 10;

/// Times to two digits, and other long numbers to three.
std::string rounded(const sweep::Value& value, const std::string& figure) {
  if (!value.is_positive()) return value.text;
  const double log10 = value.log2 * std::log10(2);
  const double whole = std::floor(log10);
  const auto to_digits = [&](int digits) {
    return fmt::format("{:.{}f}", value.plain, std::max(digits - 1 - static_cast<int>(whole), 0));
  };
  if (figure.find("_seconds") != std::string::npos) return to_digits(2);
  if (value.text.size() <= longest_exact) return value.text;
  if (whole < longest_exact) return to_digits(3);
  return fmt::format("{:.2f}e{}", std::pow(10, log10 - whole), whole);
}

struct FigureName {
  std::string heading;
  std::string in_caption;
};

FigureName name_of_figure(const std::string& figure) {
  if (figure == "refinement") return {"K", "refinement K"};
  std::string words = figure;
  std::ranges::replace(words, '_', ' ');
  if (!words.ends_with(" seconds")) return {words, words};
  words.erase(words.rfind(' '));
  return {words + " time (s)", words + " time in seconds"};
}

}  // namespace

std::string figure_cell(const sweep::Row& row, const std::string& figure) {
  const std::string cell = rounded(row.value(figure), figure);
  if (row.failed())
    return cell + (cell.empty() ? "" : " ") + boost::to_upper_copy(row.at("status"));
  if (cell.empty()) return row.verified() ? "-" : row.at("status");
  return row.verified() ? cell : cell + "*";
}

std::string heading_of(const std::string& figure) { return name_of_figure(figure).heading; }

std::string caption_of(const std::vector<std::string>& figures, const TableFeatures& has) {
  std::string shown;
  for (const std::string& figure : figures) {
    if (!shown.empty()) shown += &figure == &figures.back() ? " and " : ", ";
    shown += name_of_figure(figure).in_caption;
  }
  if (shown.front() >= 'a' && shown.front() <= 'z') shown.front() += 'A' - 'a';
  std::string caption = shown +
                        " on solids with V vertices and N bands. A star marks a net that was "
                        "only counted; the others "
                        "were built and verified.";
  if (has.blanks)
    caption +=
        has.seeds
            ? " A blank means that the algorithm was not run on that solid, or is shown on another."
            : " A blank means that the algorithm was not run on that solid.";
  if (has.dashes) caption += " A dash means that the algorithm has no such number.";
  if (!has.seeds) return caption;
  return fmt::format(
      "{0} Of several seeds, each algorithm is shown on the solid with its median {1} (of an even "
      "number, the lower), or on the first where it failed. Brackets count the seeds that have "
      "that number, if not all do.",
      caption, heading_of(figures.front()));
}

}  // namespace orthounfold::plot
