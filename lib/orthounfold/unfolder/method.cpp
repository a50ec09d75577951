#include "orthounfold/unfolder/method.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "orthounfold/core/names.hpp"

namespace orthounfold {

Outcome Outcome::giving_up(std::string reason) {
  auto workings = std::make_shared<detail::Workings>();
  workings->gave_up = true;
  return {.status = Status::failed, .reason = std::move(reason), .workings = std::move(workings)};
}

bool Outcome::gave_up() const { return status == Status::failed && workings && workings->gave_up; }

std::string Outcome::fallback() const { return workings ? workings->fallback : ""; }

std::optional<std::uint64_t> Outcome::steps() const {
  return workings ? workings->steps : std::nullopt;
}

std::optional<double> Outcome::own_seconds() const {
  return workings ? workings->own_seconds : std::nullopt;
}

void UnfoldSettings::choose_axis(std::string_view word) {
  const std::vector<std::string> words{"x", "y", "z", "best"};
  if (std::ranges::count(words, word) == 0) throw detail::unknown_name(word, words, "axis", "axes");
  axis = word == "best" ? std::nullopt : std::optional(static_cast<Axis>(word[0] - 'x'));
}

Outcome detail::no_sphere() {
  return Outcome::none(Outcome::Status::declined, "the solid is not sphere-like");
}

std::optional<std::string> detail::why_too_large(const BigInt& pieces, std::uint64_t max_pieces) {
  const std::uint64_t limit = std::min(max_pieces, max_net_pieces);
  if (pieces <= limit) return std::nullopt;
  return fmt::format("the net is predicted to have up to {} pieces, past the limit of {}",
                     to_text(pieces), limit);
}

std::size_t detail::pieces_within(const Counts& counts, std::uint64_t max_pieces) {
  if (const auto reason = why_too_large(counts.predicted_pieces, max_pieces))
    throw Error(ErrorKind::limit, *reason + "; `count` gives the figures without building it");
  return counts.predicted_pieces.convert_to<std::size_t>();
}

}  // namespace orthounfold
