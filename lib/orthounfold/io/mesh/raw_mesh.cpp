#include "orthounfold/io/mesh/raw_mesh.hpp"

#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/arithmetic.hpp"

namespace orthounfold::detail {

Index& Values::slot_of(const Decimal& value) {
  const std::uint64_t hash = mix(static_cast<std::uint64_t>(value.digits) * 64 +
                                 static_cast<std::uint64_t>((value.digits >> 58) + value.exponent));
  for (std::size_t slot = hash;; ++slot) {
    Index& place = table_[slot & (table_.size() - 1)];
    if (place == no_index || values_[place] == value) return place;
  }
}

Index Values::place_of(const Decimal& value) {
  if (2 * values_.size() >= table_.size()) {
    table_.assign(std::max<std::size_t>(16, 4 * table_.size()), no_index);
    for (Index i = 0; i < values_.size(); ++i) slot_of(values_[i]) = i;
  }
  Index& place = slot_of(value);
  if (place == no_index) {
    place = static_cast<Index>(values_.size());
    values_.push_back(value);
  }
  return place;
}

void RawMesh::spoil_next_point(const Error& error) {
  if (unusable.empty() || unusable.back().first != points.size())
    unusable.emplace_back(static_cast<Index>(points.size()), error);
}

void RawMesh::add_box(const ExactPoint& low, const ExactPoint& high) {
  boxes = true;
  const auto first = static_cast<Index>(points.size());
  add_point(low);
  add_point(high);
  faces.add_face(std::array{first, first + 1});
}

bool is_coordinate(const Decimal& number) {
  if (number.exponent <= 9 && magnitude(number.digits) <= 1'000'000'000) return true;
  return number.order() <= 18 || (magnitude(number.digits) == 1 && number.exponent == 18);
}

bool is_any_number(std::string_view word) { return Decimal::parse(word) || is_non_finite(word); }

Error coordinate_error(std::string_view word, const std::string& place) {
  if (word.empty()) return {ErrorKind::syntax, "a vertex has fewer than 3 coordinates", place};
  if (Decimal::parse(word)) {
    return {ErrorKind::limit,
            fmt::format("the coordinate {} is past the limit of 10^18", quote(word)), place};
  }
  const char* hint =
      word.find(',') == std::string_view::npos ? "" : " (write decimals with a point)";
  return {ErrorKind::syntax, fmt::format("the coordinate {} is not a number{}", quote(word), hint),
          place};
}

std::string text_of(double value) { return fmt::format("{}", value); }

std::optional<Decimal> next_number(Bytes& bytes, char kind, std::size_t size) {
  if (kind != 'f')
    return Decimal::of(kind == 'i' ? Int128{bytes.integer(size)} : Int128{bytes.bits(size)});
  const double value = bytes.real(size);
  return std::isfinite(value) ? std::optional(Decimal::shortest(value)) : std::nullopt;
}

std::optional<std::int64_t> whole_number(std::string_view word) {
  if (const std::optional<std::int64_t> plain = parse_integer(word)) return plain;
  const std::optional<Decimal> number = Decimal::parse(word);
  if (!number || number->exponent < 0 || number->order() > 18) return std::nullopt;
  return static_cast<std::int64_t>(number->scaled(0));
}

void Mentions::report(std::vector<std::string>& notes, std::string_view remark) const {
  if (count_ == 0) return;
  notes.push_back(fmt::format(
      "{}{}: {}", first_, count_ == 1 ? "" : fmt::format(" (and {} more)", count_ - 1), remark));
}

}  // namespace orthounfold::detail
