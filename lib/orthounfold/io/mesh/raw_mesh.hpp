#pragma once

// A mesh with its numbers as a file has them, and what its readers share.

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "orthounfold/io/io.hpp"
#include "orthounfold/io/text/bytes.hpp"
#include "orthounfold/io/text/decimal.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {

using ExactPoint = std::array<Decimal, 3>;

/// The distinct numbers on one axis, in the order in which they came.
class Values {
 public:
  Index place_of(const Decimal& value);
  [[nodiscard]] const std::vector<Decimal>& all() const { return values_; }

 private:
  Index& slot_of(const Decimal& value);

  std::vector<Decimal> values_;
  std::vector<Index> table_;  // Open addressing, at most half full.
};

struct RawMesh {
  std::array<Values, 3> values;
  std::vector<GridPoint> points;  ///< As places in `values`.
  Mesh faces;                     ///< Without points. Its indices are in range.
  bool boxes = false;             ///< Each "face" is then a box's low and high corner.
  std::vector<std::string> notes;

  /// Points with a number that is no coordinate, in order. Each is an error once a face uses it.
  std::vector<std::pair<Index, Error>> unusable;

  /// Says so of the point that is added next.
  void spoil_next_point(const Error& error);

  void add_point(const ExactPoint& point) {
    points.push_back(
        {values[0].place_of(point[0]), values[1].place_of(point[1]), values[2].place_of(point[2])});
  }
  void add_box(const ExactPoint& low, const ExactPoint& high);
  void end_face() { faces.face_ends.push_back(static_cast<Index>(faces.indices.size())); }
};

/// Throws a usage error for text that is no tolerance.
std::optional<Decimal> tolerance_of(const std::optional<std::string>& given);

/// Moves noisy coordinates to the short decimals that were meant, and says so in `notes`.
Mesh snap(RawMesh raw, const std::optional<std::string>& tolerance,
          std::vector<std::string>& notes);

/// A tolerance that would join planes which lie suspiciously close, if there are any.
std::optional<std::string> tolerance_to_try(const RawMesh& raw);

bool is_coordinate(const Decimal& number);

/// Whether the word is a number of any kind, finite or not.
bool is_any_number(std::string_view word);

/// The error for a word that is no coordinate.
Error coordinate_error(std::string_view word, const std::string& place);

// In these, `source.place()` and `source.fail(cause)` speak of the place in the file.

/// Of the vertex that is added next. A number that is too large or not finite spoils only that
/// vertex; any other word is an error at once.
template <class Source>
Decimal coordinate(std::string_view word, const Source& source, RawMesh& raw) {
  const std::optional<Decimal> number = Decimal::parse(word);
  if (number && is_coordinate(*number)) return *number;
  if (!is_any_number(word)) throw coordinate_error(word, source.place());
  raw.spoil_next_point(coordinate_error(word, source.place()));
  return {};
}

/// The shortest text that reads back as the number.
std::string text_of(double value);

/// Of the kind 'f' for a float, 'i' for a signed integer, or else unsigned. Nothing unless finite.
std::optional<Decimal> next_number(Bytes& bytes, char kind, std::size_t size);

/// An integer, which may be written as 4.0.
std::optional<std::int64_t> whole_number(std::string_view word);

/// A count that a header or a face claims. Each item takes at least a byte of the `bytes_left`.
template <class Source>
std::size_t claimed(std::optional<std::int64_t> count, std::string_view items,
                    std::size_t bytes_left, const Source& source) {
  if (!count || *count < 0) source.fail("the number of " + std::string(items) + " cannot be read");
  if (static_cast<std::uint64_t>(*count) > bytes_left) {
    source.fail("the file ends early: it is too short for the " + std::to_string(*count) + " " +
                std::string(items) + " claimed");
  }
  return static_cast<std::size_t>(*count);
}

template <class Source>
std::int64_t index_within(std::optional<std::int64_t> index, std::int64_t first, std::int64_t last,
                          const Source& source) {
  if (!index) source.fail("a vertex index is not a whole number");
  if (*index < first || *index > last) {
    source.fail("the vertex index " + std::to_string(*index) + " is out of range (" +
                std::to_string(first) + " to " + std::to_string(last) + ")");
  }
  return *index;
}

/// Appends an index, counted from 0, to the open face.
template <class Source>
void add_index(RawMesh& raw, std::optional<std::int64_t> index, std::size_t vertices,
               const Source& source) {
  raw.faces.indices.push_back(
      static_cast<Index>(index_within(index, 0, static_cast<std::int64_t>(vertices) - 1, source)));
}

/// Collects the lines that one note speaks of.
class Mentions {
 public:
  template <class Describe>
  void add(Describe describe) {
    if (count_++ == 0) first_ = describe();
  }

  /// Adds such as "line 3 (and 2 more): REMARK", unless there was none.
  void report(std::vector<std::string>& notes, std::string_view remark) const;

 private:
  std::size_t count_ = 0;
  std::string first_;
};

}  // namespace orthounfold::detail
