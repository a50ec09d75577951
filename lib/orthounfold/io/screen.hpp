#pragma once

// The checks that all screens share.

#include <cstdint>
#include <span>
#include <string_view>

#include <fmt/format.h>

#include "orthounfold/io/raw_mesh.hpp"
#include "orthounfold/io/text.hpp"

namespace orthounfold::detail {

/// Appends a line with the first three words as coordinates. `source.place()` names the place.
template <class Source>
void put_point(Screened& out, std::span<const std::string_view> words, const Source& source) {
  if (words.size() < 3)
    throw Error(ErrorKind::syntax, "a vertex has fewer than 3 coordinates", source.place());
  for (std::size_t axis = 0; axis < 3; ++axis) {
    out.stream += out.numerals.carrier_of(words[axis], [&] { return source.place(); }).text();
    out.stream += axis < 2 ? ' ' : '\n';
  }
}

/// A count that a header or a face claims. Each item takes at least a byte of the `bytes_left`.
template <class Source>
std::size_t claimed_count(std::string_view word, std::string_view items, std::size_t bytes_left,
                          const Source& source) {
  const std::optional<std::int64_t> count = parse_integer(word);
  if (!count || *count < 0) {
    throw Error(ErrorKind::syntax, fmt::format("{} is not a number of {}", quote(word), items),
                source.place());
  }
  if (static_cast<std::uint64_t>(*count) > bytes_left) {
    throw Error(
        ErrorKind::syntax,
        fmt::format("the file ends early: it is too short for the {} {} claimed", *count, items),
        source.place());
  }
  return static_cast<std::size_t>(*count);
}

/// Appends a space and a vertex index, which must be from `first` to `last`.
template <class Source>
void put_index(Screened& out, std::string_view word, std::int64_t first, std::int64_t last,
               const Source& source) {
  const std::optional<std::int64_t> index = parse_integer(word);
  if (!index)
    throw Error(ErrorKind::syntax, fmt::format("{} is not a vertex index", quote(word)),
                source.place());
  if (*index < first || *index > last) {
    throw Error(ErrorKind::syntax,
                fmt::format("the vertex index {} is out of range ({} to {})", *index, first, last),
                source.place());
  }
  out.stream += ' ';
  out.stream += fmt::format_int(*index).c_str();
}

}  // namespace orthounfold::detail
