#pragma once

#include <cstdio>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <string>

#include "study/sweep/table.hpp"

namespace orthounfold::sweep {

/// A table that only ever grows by whole rows, in its own dialect, and by one sweep at a time.
class Journal {
 public:
  using IsCutRow = std::function<bool(const std::string& line, const Dialect&)>;

  /// A crash can leave the start of a row as the last line. That is removed if `is_cut_row` says
  /// so; any other line is someone's own, and stays.
  Journal(std::filesystem::path path, IsCutRow is_cut_row, study::Note note);

  /// Null for a run that the table lacks. It lasts until the table grows.
  [[nodiscard]] const Row* find(const Row& run) const;

  /// The last attempt at any run with the label of this one, or nothing if there is no such row.
  [[nodiscard]] std::optional<double> last_attempt(const Row& run) const;

  void add(const Row& row);

  /// If someone else has saved the file, reads it afresh, and adds again what that has undone.
  void catch_up();

  [[nodiscard]] const std::map<std::string, Row>& rows() const { return rows_; }
  [[nodiscard]] const Dialect& dialect() const { return dialect_; }

 private:
  static void close_file(std::FILE* file) { static_cast<void>(std::fclose(file)); }
  [[nodiscard]] int descriptor() const { return ::fileno(file_.get()); }
  [[nodiscard]] bool roll_back();
  void restamp();
  [[noreturn]] void fail(int error) const;
  void open();
  void append(const std::string& line);
  void enter(const Row& stored);

  std::filesystem::path path_;
  IsCutRow is_cut_row_;
  study::Note note_;
  std::unique_ptr<std::FILE, void (*)(std::FILE*)> file_{nullptr, close_file};
  study::FileStamp stamp_;  // As it was left.
  Dialect dialect_;
  std::string head_;  // The first bytes, which show the encoding.
  std::string line_end_ = "\n";
  bool line_is_open_ = false;
  std::map<std::string, Row> rows_;
  std::map<std::string, double> attempts_;  // By label.
  Table added_;
};

}  // namespace orthounfold::sweep
