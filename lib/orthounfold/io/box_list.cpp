// A list of unit cubes or boxes, one a line, as typed or as saved from a spreadsheet.

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/io/raw_mesh.hpp"
#include "orthounfold/io/text.hpp"

namespace orthounfold::detail {
namespace {

using Fields = std::vector<std::string>;

/// Splits at semicolons or tabs, which leave the comma free for decimals, or else at commas, or
/// else at spaces. Quotes protect separators. Brackets round a row and empty last fields go.
Fields split(std::string_view line) {
  line = line.substr(0, line.find("//"));
  std::string bare;
  bool quoted = false;
  for (const char c : trim(line)) {
    if (c == '"') quoted = !quoted;
    if (!quoted) bare += c;
  }
  char separator = ' ';
  const bool tabs_pad_commas = bare.find(",\t") != std::string::npos;
  for (const char candidate : {',', '|', tabs_pad_commas ? '|' : '\t', ';'}) {
    if (bare.substr(0, bare.size() - 1).find(candidate) != std::string::npos) separator = candidate;
  }

  Fields fields(1);
  quoted = false;
  for (const char c : line) {
    if (c == '"') {
      quoted = !quoted;
    } else if (c == separator && !quoted) {
      fields.emplace_back();
    } else {
      fields.back() += c;
    }
  }
  for (std::string& field : fields) {
    // Brackets round a single number may be an accountant's minus, so those stay to be refused.
    const bool bracketed =
        field.find('(') != std::string::npos && field.find(')') != std::string::npos;
    const std::string_view padding = bracketed ? " \t" : " \t()[]{};'";
    field.erase(field.find_last_not_of(padding) + 1);
    field.erase(0, field.find_first_not_of(padding));
  }
  if (separator == ' ') std::erase(fields, "");
  while (!fields.empty() && fields.back().empty()) fields.pop_back();
  return fields;
}

bool may_group_thousands(std::string_view field, char mark) {
  const std::size_t at = field.find(mark);
  if (at == std::string_view::npos || field.size() != at + 4) return false;
  const std::int64_t whole = parse_integer(field.substr(0, at)).value_or(0);
  return whole != 0 && -1000 < whole && whole < 1000 && parse_integer(field.substr(at + 1));
}

/// A spreadsheet's error values begin like comments, which would drop their rows in silence.
void refuse_error_cells(std::string_view text) {
  for (const std::string_view value : {"#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!",
                                       "#NULL!", "#SPILL!", "###,", "###;"}) {
    const std::size_t at = text.find(value);
    if (at == std::string_view::npos) continue;
    throw Error(ErrorKind::syntax,
                fmt::format("the spreadsheet error {} is not a number", quote(value)),
                fmt::format("line {}", std::ranges::count(text.substr(0, at), '\n') + 1));
  }
}

bool is_number(std::string field) {
  std::ranges::replace(field, ',', '.');
  return Decimal::parse(field).has_value();
}

/// Which fields hold what. Without `high` and `size` a row is a unit cube.
struct Columns {
  using Triple = std::array<std::size_t, 3>;
  Triple low{0, 1, 2};
  std::optional<Triple> high;
  std::optional<Triple> size;
};

/// The letters and digits of a name in lower case, without a unit in brackets.
std::string plain_name(std::string_view field) {
  std::string name = lower_case(field.substr(0, field.find_first_of("([")));
  std::erase_if(name, [](char c) { return (c < 'a' || c > 'z') && (c < '0' || c > '9'); });
  return name;
}

/// The fields whose names are the axis with one of the marks before or after it.
std::vector<std::size_t> named(const Fields& names, char axis,
                               std::initializer_list<std::string> marks) {
  std::vector<std::size_t> found;
  for (const std::string& mark : marks) {
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (names[i] == axis + mark || names[i] == mark + axis) found.push_back(i);
    }
  }
  return found;
}

/// Nothing if the header does not name all three axes; the fields then count in their order.
std::optional<Columns> columns_named_by(Fields names, const Lines& lines) {
  std::ranges::transform(names, names.begin(), plain_name);
  Columns columns;
  Columns::Triple second{};
  std::array<int, 3> kinds{};
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const char letter = name_of(static_cast<Axis>(axis));
    const auto places = named(names, letter,
                              {"", "pos", "coord", "0", "1", "2", "min", "max", "lo", "hi", "low",
                               "high", "from", "to", "start", "end"});
    const auto sizes = named(names, letter, {"d", "s", "l", "size", "len", "length"});
    if (places.empty()) return std::nullopt;
    if (places.size() + sizes.size() > 2)
      lines.fail(fmt::format("more than two columns are named for {}", letter));
    columns.low[axis] = places.front();
    second[axis] = sizes.empty() ? places.back() : sizes.front();
    kinds[axis] = static_cast<int>(places.size() + 2 * sizes.size());
  }
  if (std::ranges::count(kinds, kinds[0]) != 3)
    lines.fail("the header names different columns for x, y and z");
  if (kinds[0] == 2) columns.high = second;
  if (kinds[0] == 3) columns.size = second;
  for (const char* size : {"w", "h", "width", "height", "depth", "length", "size"}) {
    if (kinds[0] > 1 || std::ranges::count(names, size) == 0) continue;
    lines.fail(
        fmt::format("the column '{}' does not say its axis; name sizes dx, dy and dz", size));
  }
  return columns;
}

class BoxListParser {
 public:
  explicit BoxListParser(std::string_view text) : lines_(text) { raw_.boxes = true; }

  RawMesh parse() && {
    while (lines_.next()) {
      const Fields fields = split(lines_.line());
      if (fields.empty() || fields.front().starts_with('%') || fields == header_) continue;
      // Before the first row, a line of words is a title or a header. A row with a typing error is
      // not.
      const auto numbers = std::ranges::count_if(fields, is_number);
      if (raw_.points.empty() && numbers < 2 && !is_number(fields.front())) {
        header_ = fields;
        if (const auto columns = columns_named_by(fields, lines_)) named_ = columns;
      } else {
        add_row(fields);
      }
    }
    if (raw_.points.empty()) throw Error(ErrorKind::empty, "the file lists no cube and no box");
    return std::move(raw_);
  }

 private:
  // Sums and comparisons of coordinates are made in this many decimals, which 128 bits hold.
  static constexpr int decimals = 19;

  /// A decimal comma becomes a point. A mark that might as well group thousands is refused: any
  /// such comma, and such a point in a file that has decimal commas.
  std::string with_point(std::string field) {
    if (may_group_thousands(field, ',')) {
      lines_.fail(
          fmt::format("the comma in {} may mark decimals or thousands; write a point, or no comma,",
                      quote(field)));
    }
    if (may_group_thousands(field, '.')) doubtful_point_ = field;
    has_decimal_comma_ = has_decimal_comma_ || field.find(',') != std::string::npos;
    if (has_decimal_comma_ && !doubtful_point_.empty()) {
      lines_.fail(
          fmt::format("the point in {} may mark thousands, since the file has decimal commas; use "
                      "one mark only,",
                      quote(doubtful_point_)));
    }
    std::ranges::replace(field, ',', '.');
    return field;
  }

  Decimal number(const Fields& fields, std::size_t column) {
    if (column >= fields.size()) lines_.fail(fmt::format("the row has no column {}", column + 1));
    const std::optional<Decimal> value = Decimal::parse(with_point(fields[column]));
    if (!value || !Numerals::in_range(*value)) Numerals::refuse(fields[column], lines_.place());
    return *value;
  }

  void add_row(Fields fields) {
    // Without names, empty fields round a complete row are only layout.
    if (const auto filled = std::ssize(fields) - std::ranges::count(fields, "");
        !named_ && filled % 3 == 0 && fields.size() != 6)
      std::erase(fields, "");
    Columns columns = named_.value_or(Columns{});
    if (!named_ && fields.size() == 6) columns.high = {3, 4, 5};
    if (!named_ && fields.size() != 3 && fields.size() != 6) {
      lines_.fail(fmt::format("a row has {} fields, not 3 (x y z) or 6 (x0 y0 z0 x1 y1 z1),",
                              fields.size()));
    }
    std::array<std::array<double, 3>, 2> corners{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const Int128 low = number(fields, columns.low[axis]).scaled(decimals);
      Int128 high = low + power_of_ten(decimals);
      if (columns.size) high = low + number(fields, (*columns.size)[axis]).scaled(decimals);
      if (columns.high) high = number(fields, (*columns.high)[axis]).scaled(decimals);
      // Without a header, a falling pair more likely means columns in another order.
      if (high == low || (high < low && !named_)) {
        lines_.fail(fmt::format("a box does not have {0}0 < {0}1 (the order is x0 y0 z0 x1 y1 z1)",
                                "xyz"[axis]));
      }
      corners[0][axis] = carrier(std::min(low, high));
      corners[1][axis] = carrier(std::max(low, high));
    }
    const auto first = static_cast<Index>(raw_.points.size());
    raw_.points.insert(raw_.points.end(), corners.begin(), corners.end());
    raw_.faces.add_face(std::array{first, first + 1});
  }

  double carrier(Int128 value) {
    const std::string word = fmt::format("{}e-{}", value, decimals);
    return raw_.numerals.carrier_of(word, [&] { return lines_.place(); }).to_double();
  }

  Lines lines_;
  Fields header_;
  std::optional<Columns> named_;
  RawMesh raw_;
  std::string doubtful_point_;
  bool has_decimal_comma_ = false;
};

}  // namespace

RawMesh parse_box_list(std::string bytes) {
  const std::string text = decode_text(std::move(bytes));
  refuse_error_cells(text);
  return BoxListParser(text).parse();
}

}  // namespace orthounfold::detail
