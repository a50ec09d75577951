#pragma once

// A value that varies and is not used may be the one that tells solid from air.

#include <cstddef>
#include <map>
#include <string>
#include <vector>

namespace orthounfold::detail {

/// Counts the values of a column or an array, while they are few.
class UnusedValues {
 public:
  void add(const std::string& value, std::size_t times = 1);
  [[nodiscard]] bool vary() const { return counts_.size() > 1; }

  /// For values that fill a whole box: how --empty would carve it. `column` is empty for an array.
  [[nodiscard]] std::string advice(const std::string& column) const;

  /// For the values of an array's filled voxels. `dense` says that no voxel is empty.
  void note(bool dense, std::vector<std::string>& notes) const;

 private:
  std::map<std::string, std::size_t> counts_;
};

/// As text in either case, or as numbers.
bool is_same_value(std::string_view a, std::string_view b);

}  // namespace orthounfold::detail
