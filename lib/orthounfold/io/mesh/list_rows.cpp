#include "orthounfold/io/mesh/list_rows.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/core/arithmetic.hpp"

namespace orthounfold::detail {
namespace {

/// Sums and comparisons are made in this many decimals, one more than a coordinate may have.
constexpr int decimals = 19;

/// What is longer ends in an odd digit, so that snapping still sees that it is too long.
Int128 fixed(const Decimal& number) {
  const Int128 value = number.scaled(decimals);
  if (number.exponent >= -decimals) return value;
  return number.digits < 0 ? -(-value | 1) : value | 1;
}

bool may_group_thousands(std::string_view cell, char mark) {
  const std::size_t at = cell.find(mark);
  if (at == std::string_view::npos || cell.size() != at + 4) return false;
  const std::int64_t whole = parse_integer(cell.substr(0, at)).value_or(0);
  return whole != 0 && -1000 < whole && whole < 1000 && parse_integer(cell.substr(at + 1));
}

bool counts_from_zero(const Cells& cells) {
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (cells[i] != std::to_string(i)) return false;
  }
  return true;
}

}  // namespace

bool is_number(std::string_view cell) {
  if (cell.find(',') == std::string_view::npos) return Decimal::parse(cell).has_value();
  std::string text(cell);
  std::ranges::replace(text, ',', '.');
  return !cell.starts_with(',') && !cell.ends_with(',') && Decimal::parse(text);
}

ListRows::ListRows(const ReadSettings& options, std::string_view noun) : noun_(noun) {
  const std::optional<Decimal> size = Decimal::parse(options.cube_size.value_or("1"));
  if (!size || size->digits <= 0 || !is_coordinate(*size))
    throw Error(ErrorKind::usage, fmt::format("the size of cubes {} is not a positive number",
                                              quote(*options.cube_size)));
  cube_size_ = *size;
}

std::string ListRows::place() const { return fmt::format("{} {}", noun_, row_number_); }

void ListRows::fail(const std::string& cause) const {
  throw Error(ErrorKind::syntax, cause, place());
}

// A mark that might as well group thousands is refused: any such comma, and such a point in a file
// that has decimal commas.
Decimal ListRows::number(std::string cell) {
  if (!is_number(cell)) fail(fmt::format("the cell {} is not a number", quote(cell)));
  if (may_group_thousands(cell, ','))
    fail(fmt::format("the comma in {} may mark decimals or thousands; write a point, or no comma,",
                     quote(cell)));
  if (may_group_thousands(cell, '.')) doubtful_point_ = cell;
  has_decimal_comma_ = has_decimal_comma_ || cell.find(',') != std::string::npos;
  if (has_decimal_comma_ && !doubtful_point_.empty()) {
    fail(fmt::format(
        "the point in {} may mark thousands, since the file has decimal commas; use one mark only,",
        quote(doubtful_point_)));
  }
  std::ranges::replace(cell, ',', '.');
  const Decimal value = *Decimal::parse(cell);
  if (!is_coordinate(value)) throw coordinate_error(cell, place());
  return value;
}

void ListRows::name_columns(const Cells& names, const std::string& place) {
  columns_ = columns_named_by(names, place);
  occupancy_.emplace(columns_->extras, place);
}

void ListRows::add(const Cells& cells, std::size_t row_number) {
  row_number_ = row_number;
  const bool named = columns_.has_value();
  if (!named && empty() && counts_from_zero(cells))
    raw_.notes.push_back(fmt::format(
        "{}: the first row, {}, may be a header, as pandas writes it for columns without names; it "
        "was taken as coordinates",
        place(), fmt::join(cells, ",")));
  Columns bare;
  if (cells.size() == 6) bare.high = {3, 4, 5};
  const Columns& columns = named ? *columns_ : bare;
  const bool cube = !columns.high && !columns.size;
  ExactPoint low;
  ExactPoint high;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    low[axis] = number(cells[columns.low[axis]]);
    if (columns.high) {
      high[axis] = number(cells[(*columns.high)[axis]]);
    } else {
      const Decimal size = cube ? cube_size_ : number(cells[(*columns.size)[axis]]);
      high[axis] = Decimal::of(fixed(low[axis]) + fixed(size), -decimals);
      if (!is_coordinate(high[axis])) throw coordinate_error(high[axis].text(), place());
    }
    // Without a header, a falling pair more likely means columns in another order.
    const Int128 length = fixed(high[axis]) - fixed(low[axis]);
    if (length == 0 || (length < 0 && !named)) {
      fail(
          fmt::format("a box does not have {0}0 < {0}1 (the order is x0 y0 z0 x1 y1 z1, unless a "
                      "header names the columns otherwise, such as x y z r g b)",
                      "xyz"[axis]));
    }
    if (length < 0) std::swap(low[axis], high[axis]);
    if (cube) cube_corners_[axis].place_of(low[axis]);
  }
  if (occupancy_ && !occupancy_->add(cells)) fail(occupancy_->fault());
  raw_.add_box(low, high);
  cubes_ += cube ? 1 : 0;
  bare_boxes_ += !cube && !named ? 1 : 0;
}

bool ListRows::fills_its_bounds() const {
  Int128 places = 1;
  for (const Values& values : cube_corners_) places *= std::ssize(values.all());
  return cubes_ > 0 && places == static_cast<Int128>(cubes_);
}

// Their points stay, unused.
void ListRows::drop_empty_rows() {
  if (!occupancy_) return;
  const std::vector<bool> is_empty = occupancy_->empty_rows(fills_its_bounds(), raw_.notes);
  if (is_empty.empty()) return;
  raw_.faces = {};
  for (Index row = 0; row < is_empty.size(); ++row) {
    if (!is_empty[row]) raw_.faces.add_face(std::array{2 * row, 2 * row + 1});
  }
  if (raw_.faces.face_count() == 0) throw Error(ErrorKind::empty, "every row is marked as empty");
}

// Cubes with colours, read as boxes, all reach out to bytes, and so overlap in one place.
void ListRows::note_colours() {
  if (2 * bare_boxes_ != raw_.points.size()) return;
  const Int128 one = power_of_ten(decimals);
  bool share_a_point = true;
  Int128 brightest = 0;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const auto at = [&](std::size_t point) {
      return fixed(raw_.values[axis].all()[raw_.points[point][axis]]);
    };
    Int128 last_low = at(0);
    Int128 first_high = at(1);
    for (std::size_t i = 0; i < raw_.points.size(); i += 2) {
      if (at(i + 1) % one != 0 || at(i + 1) < 0 || at(i + 1) > 255 * one) return;
      last_low = std::max(last_low, at(i));
      first_high = std::min(first_high, at(i + 1));
      brightest = std::max(brightest, at(i + 1));
    }
    share_a_point = share_a_point && last_low < first_high;
  }
  if (brightest < 255 * one && (bare_boxes_ == 1 || !share_a_point || brightest < 16 * one)) return;
  raw_.notes.emplace_back(
      "six columns were read as boxes, x0 y0 z0 x1 y1 z1, but the last three look like colours; a "
      "header "
      "such as x y z r g b would say so");
}

bool ListRows::is_on_a_grid() const {
  const Int128 size = std::max<Int128>(fixed(cube_size_), 1);
  return std::ranges::all_of(cube_corners_, [&](const Values& values) {
    return std::ranges::all_of(values.all(), [&](const Decimal& value) {
      const Int128 rest = magnitude(fixed(value) - fixed(values.all().front())) % size;
      return std::min(rest, size - rest) <= size / 1000;
    });
  });
}

std::string ListRows::cubes_text() const {
  if (cube_size_ == Decimal::of(1)) return "unit cubes";
  return "cubes of size " + decimal_text(fixed(cube_size_), power_of_ten(decimals));
}

Int128 ListRows::least_pitch() const {
  Int128 pitch = 0;
  const Int128 size = fixed(cube_size_);
  for (const Values& values : cube_corners_) {
    std::vector<Int128> planes;
    for (const Decimal& value : values.all()) planes.push_back(fixed(value));
    std::ranges::sort(planes);
    for (std::size_t i = 1; i < planes.size(); ++i) {
      const Int128 gap = planes[i] - planes[i - 1];
      if (gap > size / 100'000 && (pitch == 0 || gap < pitch)) pitch = gap;
    }
  }
  return pitch;
}

void ListRows::note_pitch() {
  const Int128 pitch = least_pitch();
  const Int128 size = fixed(cube_size_);
  const bool only_cubes = 2 * cubes_ == raw_.points.size();
  if (pitch == 0 || magnitude(pitch - size) <= size / 1000 || (pitch > size && !only_cubes)) return;
  const Int128 one = power_of_ten(decimals);
  raw_.notes.push_back(
      fmt::format("rows of x y z are {0}, but these lie {1} apart; if they are the centres or "
                  "corners of cubes of that size, use --cube-size {1}",
                  cubes_text(), decimal_text(pitch, one)));
}

RawMesh ListRows::finish() && {
  if (empty()) throw Error(ErrorKind::empty, "the file lists no cube and no box");
  drop_empty_rows();
  note_colours();
  note_pitch();
  return std::move(raw_);
}

RawMesh ListRows::as_voxels(const std::string& why) && {
  if (!is_on_a_grid()) {
    const double pitch = Decimal::of(least_pitch(), -decimals).to_double();
    throw Error(
        ErrorKind::empty,
        fmt::format("{0}, and its points are not on a grid of {1}; some lie {2:.5g} apart, so if "
                    "they are voxels of that size, use --cube-size {2:.5g}",
                    why, cubes_text(), pitch));
  }
  raw_.notes.push_back(fmt::format("{}, so the points were read as {}", why, cubes_text()));
  return std::move(*this).finish();
}

}  // namespace orthounfold::detail
