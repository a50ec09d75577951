// A list of cubes or boxes, one a row, as typed or as saved from a spreadsheet. This file tells the
// rows from the titles, the header and the comments; docs/user/input.md has the rules.

#include <algorithm>
#include <ranges>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/progress.hpp"
#include "orthounfold/io/mesh/list_dense.hpp"
#include "orthounfold/io/mesh/list_rows.hpp"
#include "orthounfold/io/mesh/readers.hpp"
#include "orthounfold/io/text/csv.hpp"

namespace orthounfold::detail {
namespace {

constexpr std::size_t npos = std::string_view::npos;

/// The length of the marks that make a line a comment, if it begins with any.
std::size_t comment_mark(std::string_view line) {
  if (line.starts_with("//")) return std::min(line.find_first_not_of('/'), line.size());
  return std::min(line.find_first_not_of("#%"), line.size());
}

/// The cells of one line by itself. A stray quote is then just a character.
Fields cells_of(std::string_view line, char separator) {
  Record record;
  try {
    CsvReader(line, separator).next(record);
  } catch (const Error&) {
    std::string plain(line);
    std::ranges::replace(plain, '"', '\'');
    CsvReader(plain, separator).next(record);
  }
  return std::move(record.cells);
}

/// Without the brackets and marks round a row that was copied from a program. Brackets round a
/// single number may be an accountant's minus, so those stay to be refused.
std::string bare(std::string cell) {
  const bool bracketed = cell.find('(') != npos && cell.find(')') != npos;
  const std::string_view padding = bracketed ? " \t" : " \t()[]{};'";
  cell.erase(cell.find_last_not_of(padding) + 1);
  return cell.erase(0, cell.find_first_not_of(padding));
}

/// Cuts off a comment that follows a blank, in the cell `last` or after it.
void drop_comment(Fields& cells, std::size_t last) {
  for (std::size_t i = last; i < cells.size(); ++i) {
    const std::string& cell = cells[i];
    const std::size_t mark = std::min(cell.find('#'), cell.find("//"));
    if (mark == 0 && i > last) return cells.resize(i);
    if (mark != npos && mark > 0 && is_blank(cell[mark - 1]) &&
        is_number(bare(cell.substr(0, mark)))) {
      cells[i].erase(mark);
      return cells.resize(i + 1);
    }
  }
}

std::ptrdiff_t numbers_in(const Fields& cells) {
  return std::ranges::count_if(cells,
                               [](const std::string& cell) { return is_number(bare(cell)); });
}

/// By its words, whatever separates them.
bool is_mostly_numbers(std::string_view line) {
  std::string spaced(line);
  std::ranges::replace_if(spaced, [](char c) { return c == ',' || c == ';' || c == '|'; }, ' ');
  Fields words = cells_of(spaced, ' ');
  std::erase_if(words, [](const std::string& word) { return bare(word).empty(); });
  return 2 * numbers_in(words) > std::ssize(words);
}

/// The one under which most of the first lines have three numbers or more.
char separator_of(std::string_view text) {
  if (const char declared = declared_separator(text); declared != 0) return declared;
  char best = ' ';
  std::size_t most = 0;
  for (const char candidate : {';', '\t', '|', ',', ' '}) {
    std::size_t rows = 0;
    for (CsvReader reader(text, candidate);
         !reader.rest().empty() && rows < 200 && reader.line() < 2000; reader.skip_line()) {
      if (comment_mark(trim(reader.next_line())) > 0) continue;
      Fields cells = cells_of(reader.next_line(), candidate);
      drop_comment(cells, 2);
      rows += numbers_in(cells) >= 3 || names_axes(cells) ? 1 : 0;
    }
    if (rows > most) std::tie(best, most) = std::pair(candidate, rows);
  }
  return best;
}

/// A line before the first row, which may turn out to be the header.
struct Preamble {
  std::string_view text;  ///< Without a comment's mark.
  Fields cells;
  std::size_t line;

  [[nodiscard]] std::string place() const { return fmt::format("line {}", line); }
};

class ListParser {
 public:
  ListParser(std::string_view text, const ReadSettings& options)
      : size_(text.size()),
        separator_(separator_of(text)),
        reader_(text, separator_),
        chosen_(options.columns),
        rows_(options, "line") {
    if (declared_separator(text) != 0) reader_.skip_line();
  }

  [[nodiscard]] bool has_header() const { return rows_.columns() != nullptr; }

  /// Call it once.
  LoadedRegion parse() {
    for (Record record; !reader_.rest().empty(); report_done(size_ - reader_.rest().size())) {
      const std::string_view line = trim(reader_.next_line());
      if (comment_mark(line) > 0 && !is_row_despite_mark(line)) {
        take_comment(line);
        continue;
      }
      reader_.next(record);
      if (std::ranges::all_of(record.cells,
                              [](const std::string& cell) { return bare(cell).empty(); }))
        continue;
      if (rows_.size() == 0 && !count_ && parse_integer(line)) {
        count_ = {line, {}, record.line};
      } else if (rows_.size() == 0 && !has_header() && numbers_in(record.cells) < 3 &&
                 !is_mostly_numbers(line)) {
        take_words({line, names_in(record.cells), record.line});
      } else if (!has_header() || names_in(record.cells) != header_) {
        take_row(record);
      }
    }
    if (count_ && parse_integer(count_->text) != rows_.size())
      throw Error(ErrorKind::syntax,
                  fmt::format("the file has {} rows, and not the {} that are claimed", rows_.size(),
                              count_->text),
                  count_->place());
    if (count_) rows_.notes().push_back(count_->place() + ": taken as the number of rows");
    titles_.report(rows_.notes(), "taken as a title, and skipped");
    row_like_comments_.report(rows_.notes(), "taken as a comment, though it looks like a row");
    marked_rows_.report(rows_.notes(), "taken as a row, though it begins like a comment");
    swallowed_.report(rows_.notes(), "a field in quotes runs on over what looks like a row");
    return std::move(rows_).finish();
  }

 private:
  /// If --columns has names, the header is the line that has them.
  [[nodiscard]] bool is_header(const Fields& names) const {
    if (std::ranges::all_of(chosen_, is_number)) return names_axes(names);
    return std::ranges::all_of(
        chosen_, [&](const std::string& word) { return find_column(names, word).has_value(); });
  }

  /// Without empty cells at the end.
  [[nodiscard]] Fields names_in(Fields cells) const {
    while (!cells.empty() && cells.back().empty()) cells.pop_back();
    return separator_ == ' ' ? with_units_joined(cells) : cells;
  }

  /// A name or a colour may begin with '#', and so do a spreadsheet's errors.
  bool is_row_despite_mark(std::string_view line) {
    if (line.starts_with("//")) return false;
    const Fields cells = cells_of(line, separator_);
    const std::string_view first =
        std::string_view(cells.front()).substr(comment_mark(cells.front()));
    const bool error_value =
        line[0] == '#' && (first.empty() ? cells.front().size() > 2 && separator_ != ' '
                                         : !is_blank(first[0]) && !is_number(first));
    if (!has_header())
      return error_value && numbers_in(cells) >= 2 &&
             numbers_in(cells) + 1 >= std::ssize(names_in(cells));
    if (cells.size() < header_.size() || numbers_in(cells) < 2) return false;
    if (rows_.columns()->uses(0)) return error_value;
    if (first.empty() || is_blank(first[0])) return false;
    if (first.find_first_not_of("0123456789abcdefABCDEF") != npos)
      marked_rows_.add([&] { return fmt::format("line {}", reader_.line()); });
    return true;
  }

  void take_comment(std::string_view line) {
    const std::string_view text = trim(line.substr(comment_mark(line)));
    if (is_mostly_numbers(text) || numbers_in(cells_of(text, separator_)) >= 3) {
      row_like_comments_.add([&] { return fmt::format("line {}", reader_.line()); });
    } else if (rows_.size() == 0 && !has_header()) {
      Fields cells = names_in(cells_of(text, separator_));
      if (!is_header(cells)) cells = cells_of(text, ',');
      if (!is_header(cells)) cells = with_units_joined(cells_of(text, ' '));
      if (is_header(cells)) comments_.push_back({text, cells, reader_.line()});
    }
    reader_.skip_line();
  }

  void take_words(Preamble words) {
    if (last_title_) titles_.add([&] { return last_title_->place(); });
    last_title_.reset();
    if (is_header(words.cells)) return take_header(words);
    for (const char other : {',', ';', ' '}) {
      if (separator_ == other || !is_header(cells_of(words.text, other))) continue;
      comments_.push_back({words.text, with_units_joined(cells_of(words.text, other)), words.line});
      return;
    }
    last_title_ = std::move(words);
  }

  void take_header(const Preamble& header) {
    header_ = header.cells;
    rows_.name_columns(header_, header.place());
  }

  /// No plain header has come, and the first row is here. A comment that names axes is the header
  /// if its last words, or its first, fit that row.
  void settle_header(const Fields& row) {
    const std::size_t width = row.size();
    if (last_title_ && last_title_->cells.size() == width && !chosen_.empty())
      return take_header(*last_title_);
    if (last_title_ && last_title_->cells.size() == width && width > 3 && separator_ != ' ') {
      throw Error(ErrorKind::syntax,
                  fmt::format("the columns {} are not known; choose among them with --columns, or "
                              "name them x y z, or x0 y0 z0 x1 y1 z1, or x y z dx dy dz,",
                              quote(last_title_->text)),
                  last_title_->place());
    }
    if (last_title_) titles_.add([&] { return last_title_->place(); });
    for (Preamble comment : std::views::reverse(comments_)) {
      Fields& cells = comment.cells;
      const auto has_x = [](const std::string& cell) {
        return cell.size() < 8 && cell.find_first_of("xX") != npos;
      };
      const auto spare = static_cast<std::ptrdiff_t>(cells.size() - std::min(cells.size(), width));
      cells.erase(cells.begin(), std::find_if(cells.begin(), cells.begin() + spare, has_x));
      if (cells.size() == width && is_header(cells)) {
        take_header(comment);
        if (!rows_.columns()->uses(0))
          rows_.notes().push_back(comment.place() + ": taken as the header");
        return;
      }
      rows_.notes().push_back(
          comment.place() +
          ": this names axes, but does not fit the rows, and was not taken as their header");
    }
    if (!chosen_.empty()) take_header({"", numbered_columns(width), reader_.line() - 1});
  }

  void take_row(Record& record) {
    Fields& cells = record.cells;
    const auto fail = [&](const std::string& cause) {
      throw Error(ErrorKind::syntax, cause, record.place());
    };
    for (const std::string& cell : cells) {
      const std::size_t end = cell.find('\n');
      if (end != npos && numbers_in(cells_of(cell.substr(end + 1), separator_)) >= 3)
        swallowed_.add([&] { return record.place(); });
    }
    if (rows_.size() == 0 && !has_header()) settle_first_row(cells);
    drop_comment(cells, has_header() ? header_.size() - 1 : 2);
    for (std::string& cell : cells) cell = bare(std::move(cell));
    const std::size_t least = has_header() ? header_.size() : 0;
    while (cells.size() > least && cells.back().empty()) cells.pop_back();
    if (has_header()) {
      if (cells.size() != least) {
        fail(fmt::format("a row of {} fields is {} than the header, which has {},", cells.size(),
                         cells.size() > least ? "wider" : "narrower", least));
      }
      return rows_.add(cells, record.line);
    }
    // Without names, empty cells before or between those of a complete row are only layout.
    if (const auto filled = std::ssize(cells) - std::ranges::count(cells, "");
        filled % 3 == 0 && cells.size() != 6)
      std::erase(cells, "");
    if (cells.size() != 3 && cells.size() != 6)
      fail(
          fmt::format("a row has {} fields, not 3 (x y z) or 6 (x0 y0 z0 x1 y1 z1); --columns "
                      "chooses among more,",
                      cells.size()));
    rows_.add(cells, record.line);
  }

  /// The row may end in a comment, or in a colour that begins like one.
  void settle_first_row(Fields row) {
    const bool fits = !comments_.empty() && comments_.back().cells.size() == row.size();
    if (!fits) drop_comment(row, 2);
    while (!fits && !row.empty() && bare(row.back()).empty()) row.pop_back();
    settle_header(row);
  }

  std::size_t size_;
  char separator_;
  CsvReader reader_;
  Fields chosen_;
  ListRows rows_;
  std::optional<Preamble> count_;   // A first line with one whole number.
  std::vector<Preamble> comments_;  // Lines that name axes, and may be the header.
  std::optional<Preamble> last_title_;
  Fields header_;
  Mentions titles_;
  Mentions row_like_comments_;
  Mentions marked_rows_;
  Mentions swallowed_;
};

}  // namespace

LoadedRegion read_list(std::string bytes, const ReadSettings& settings) {
  const std::string text = decode_text(std::move(bytes));
  ListParser parser(text, settings);
  const std::optional<DenseText> dense = as_dense_text(text);
  const std::string doubt =
      "the rows look like a grid of 0 and 1, not like coordinates; save such an array with "
      "numpy.save, or put the header x y z above coordinates";
  std::optional<LoadedRegion> loaded;
  try {
    loaded = parser.parse();
  } catch (const Error&) {
    if (!dense || parser.has_header() || dense->width == 3) throw;
    throw Error(ErrorKind::syntax, doubt);
  }
  if (!dense || parser.has_header() || !dense->repeats_a_row) return std::move(*loaded);
  // Only eight cubes have such coordinates.
  if (dense->rows > 8) throw Error(ErrorKind::syntax, doubt);
  loaded->notes.push_back("a row is repeated, and " + doubt);
  return std::move(*loaded);
}

}  // namespace orthounfold::detail
