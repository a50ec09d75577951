#pragma once

// Records and cells as in RFC 4180, with any separator.

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace orthounfold::detail {

struct Record {
  std::vector<std::string> cells;  ///< Without their quotes, and without blanks outside those.
  std::size_t line = 0;            ///< On which it begins, from 1.
  bool ended = false;              ///< Whether a line end follows.

  [[nodiscard]] bool is_empty() const;
  [[nodiscard]] std::string place() const { return "line " + std::to_string(line); }
};

/// Reads decoded text. A quote is special only at the start of a cell, which may then hold
/// separators, line ends and doubled quotes. The separator ' ' stands for any run of blanks.
class CsvReader {
 public:
  CsvReader(std::string_view text, char separator) : rest_(text), separator_(separator) {}

  /// False at the end. Throws a syntax error for a quote that is never closed.
  bool next(Record& record);

  /// The line on which the next record begins, as it stands.
  [[nodiscard]] std::string_view next_line() const { return rest_.substr(0, rest_.find('\n')); }
  void skip_line();
  void use_separator(char separator) { separator_ = separator; }

  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] std::string_view rest() const { return rest_; }

 private:
  void skip_padding();
  std::string cell();

  std::string_view rest_;
  char separator_;
  std::size_t line_ = 1;
};

/// The character that a first line such as "sep=;" names, as spreadsheets write it; otherwise 0.
char declared_separator(std::string_view text);

/// In quotes if CSV needs that, and with an apostrophe in front if a spreadsheet would run it.
std::string csv_cell(std::string_view text, char separator = ',');

/// Without that apostrophe.
std::string_view unguarded(std::string_view cell);

}  // namespace orthounfold::detail
