#include "orthounfold/io/mesh/list_rows.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/core/arithmetic.hpp"

namespace orthounfold::detail {
namespace {

std::string text_of_fixed(Int128 value) {
  return decimal_text(value, power_of_ten(fixed_decimals));
}

bool may_group_thousands(std::string_view cell, char mark) {
  const std::size_t at = cell.find(mark);
  if (at == std::string_view::npos || cell.size() != at + 4) return false;
  const std::int64_t whole = parse_integer(cell.substr(0, at)).value_or(0);
  return whole != 0 && -1000 < whole && whole < 1000 && parse_integer(cell.substr(at + 1));
}

bool counts_from_zero(const Fields& cells) {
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

ListRows::ListRows(const ReadSettings& settings, std::string_view noun)
    : settings_(settings), noun_(noun) {
  const std::optional<Decimal> size = Decimal::parse(settings.cube_size.value_or("1"));
  if (!size || size->digits <= 0 || !is_coordinate(*size))
    throw Error(ErrorKind::usage, fmt::format("the size of cubes {} is not a positive number",
                                              quote(*settings.cube_size)));
  cube_size_ = fixed(*size);
}

std::string ListRows::place() const { return fmt::format("{} {}", noun_, row_number_); }

void ListRows::fail(const std::string& cause) const {
  throw Error(ErrorKind::syntax, cause, place());
}

// A mark that might as well group thousands is refused: any such comma, and such a point in a file
// that has decimal commas.
Decimal ListRows::number(std::string cell) {
  if (!is_number(cell)) fail(fmt::format("the field {} is not a number", quote(cell)));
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

void ListRows::name_columns(const Fields& names, const std::string& place) {
  columns_ = settings_.columns.empty() ? columns_named_by(names, place)
                                       : columns_chosen(names, settings_.columns);
  if (!settings_.columns.empty() && columns_->size)
    notes().emplace_back("the last three of --columns were read as sizes, by their names");
  extras_.emplace(names, *columns_, settings_.empty, place);
}

template <class Number>
void ListRows::add_row(const Columns& columns, const Fields& cells, Number number_in) {
  ++rows_;
  if (const std::optional<std::string> fault = extras_ ? extras_->add(cells) : std::nullopt)
    fail(*fault);
  ExactPoint low;
  std::ranges::transform(columns.low, low.begin(), number_in);
  if (!columns.high && !columns.size) return cubes_.add(low);
  ExactPoint high;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    high[axis] = columns.high
                     ? number_in((*columns.high)[axis])
                     : Decimal::of(fixed(low[axis]) + fixed(number_in((*columns.size)[axis])),
                                   -fixed_decimals);
    if (!is_coordinate(high[axis])) throw coordinate_error(high[axis].text(), place());
    // Without a header, a falling pair more likely means columns in another order.
    const Int128 length = fixed(high[axis]) - fixed(low[axis]);
    if (length == 0 || (length < 0 && !columns_))
      fail(
          fmt::format("a box does not have {0}0 < {0}1 (the order is x0 y0 z0 x1 y1 z1, unless a "
                      "header or --columns says otherwise)",
                      "xyz"[axis]));
    if (length < 0) std::swap(low[axis], high[axis]);
  }
  raw_.add_box(low, high);
}

void ListRows::add(const Fields& cells, std::size_t row_number) {
  row_number_ = row_number;
  if (!columns_ && settings_.empty) fail("--empty needs a header or --columns");
  if (!columns_ && rows_ == 0 && counts_from_zero(cells))
    notes().push_back(fmt::format(
        "{}: the first row, {}, may be a header, as pandas writes it for columns without names; it "
        "was taken as coordinates",
        place(), fmt::join(cells, ",")));
  Columns bare;
  if (!columns_ && cells.size() == 6) bare.high = {3, 4, 5};
  if (bare.high && !raw_.boxes)
    notes().emplace_back(
        "six columns without names were read as boxes, x0 y0 z0 x1 y1 z1; for cubes and their "
        "colours, use --columns 1,2,3");
  add_row(columns_ ? *columns_ : bare, cells,
          [&](std::size_t column) { return number(cells[column]); });
}

void ListRows::add(std::span<const std::optional<Decimal>> numbers, std::size_t row_number) {
  row_number_ = row_number;
  const auto text_in = [&](std::size_t column) {
    return numbers[column] ? numbers[column]->text() : "nan";
  };
  Fields cells(numbers.size());
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (!columns_->uses(i)) cells[i] = text_in(i);
  }
  add_row(*columns_, cells, [&](std::size_t column) {
    if (!numbers[column] || !is_coordinate(*numbers[column]))
      throw coordinate_error(text_in(column), place());
    return *numbers[column];
  });
}

// With names, the rows are all cubes or all boxes. The points of a box stay, unused.
void ListRows::drop_empty_rows() {
  if (rows_ == 0) throw Error(ErrorKind::empty, "the file lists no cube and no box");
  const std::vector<bool> is_empty =
      extras_ ? extras_->empty_rows(cubes_.fill_their_bounds(), notes()) : std::vector<bool>();
  if (is_empty.empty()) return;
  if (std::ranges::count(is_empty, false) == 0)
    throw Error(ErrorKind::empty, "every row is marked as empty");
  cubes_.drop(is_empty);
  raw_.faces = {};
  for (Index row = 0; raw_.boxes && row < is_empty.size(); ++row) {
    if (!is_empty[row]) raw_.faces.add_face(std::array{2 * row, 2 * row + 1});
  }
}

bool ListRows::may_move() const { return tolerance_of(settings_.tolerance) != Decimal{}; }

std::string ListRows::cubes_text() const {
  return cube_size_ == power_of_ten(fixed_decimals) ? "unit cubes"
                                                    : "cubes of size " + text_of_fixed(cube_size_);
}

// Empty if the cubes lie one size apart. Another size is advised only if it joins most of them.
std::string ListRows::advice_on_size() const {
  constexpr std::size_t min_cubes_per_part = 8;
  const std::array<Int128, 3> each = cubes_.pitches(cube_size_);
  std::vector<Int128> pitches;
  std::ranges::remove_copy(each, std::back_inserter(pitches), 0);
  if (pitches.empty()) return "";
  const auto [least, most] = std::ranges::minmax(pitches);
  if (magnitude(least - cube_size_) <= cube_size_ / 1000 ? cubes_.are_on_grid(cube_size_)
                                                         : least > cube_size_ && raw_.boxes)
    return "";
  try {
    if (const std::optional<Int128> size = cubes_.size_for(least)) {
      RawMesh raw = raw_;
      cubes_.add_boxes(raw, *size, may_move());
      Region region = region_of(std::move(raw), settings_).region;
      if (region.parts() <= std::max<std::size_t>(cubes_.size() / min_cubes_per_part, 1))
        return fmt::format(
            "they lie {0} apart; if they are the centres or corners of cubes of that size, use "
            "--cube-size {0}{1}",
            text_of_fixed(*size), options_to_take(region, settings_.part));
    }
  } catch (const Error&) {
    return "they are not spaced like that";
  }
  if (most - least <= least / 1000 || !cubes_.are_on_grid(each))
    return "they lie on no grid whose cubes join up";
  return fmt::format(
      "their spacing differs between the axes, from {} to {}, so scale each axis to one spacing",
      text_of_fixed(least), text_of_fixed(most));
}

LoadedRegion ListRows::region(bool rounds) {
  if (cubes_.size() > 0)
    cubes_.add_boxes(raw_, cube_size_, rounds && may_move() && cubes_.are_on_grid(cube_size_));
  cubes_ = {};
  return region_of(std::move(raw_), settings_);
}

LoadedRegion ListRows::finish() && {
  drop_empty_rows();
  cubes_.drop_repeated();
  if (const std::string advice = cubes_.size() > 0 ? advice_on_size() : ""; !advice.empty())
    notes().push_back(fmt::format("rows of x y z are {}, but {}", cubes_text(), advice));
  return region(settings_.cube_size.has_value());
}

LoadedRegion ListRows::as_voxels(const std::string& why) && {
  if (raw_.boxes) return std::move(*this).finish();
  drop_empty_rows();
  const std::size_t repeated = cubes_.drop_repeated();
  const std::string advice = advice_on_size();
  if (!cubes_.are_on_grid(cube_size_))
    throw Error(ErrorKind::empty, fmt::format("{}, and its points are not on a grid of {}; {}", why,
                                              cubes_text(), advice));
  notes().push_back(fmt::format("{}, so the points were read as {}{}", why, cubes_text(),
                                advice.empty() ? "" : ", but " + advice));
  if (repeated > 0)
    notes().push_back(
        fmt::format("{} points are repeated; if this is a flat mask and no list, save it as an "
                    "array with three axes",
                    repeated));
  return region(true);
}

}  // namespace orthounfold::detail
