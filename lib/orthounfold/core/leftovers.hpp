#pragma once

#include <mutex>
#include <set>

namespace orthounfold::detail {

/// The things of one `Owner` that must not outlive the process. Each is made and listed, or removed
/// and struck off, with the mutex held.
template <class Item, class Owner>
struct Leftovers {
  std::mutex mutex;
  std::set<Item> items;

  /// Never destroyed, since a signal may come during exit.
  static Leftovers& all() {
    static Leftovers& list = *new Leftovers;
    return list;
  }

  /// For a process that is about to die. It keeps the mutex, so that no other thread makes another.
  template <class Remove>
  void abandon(Remove remove) {
    mutex.lock();
    for (const Item& item : items) remove(item);
  }
};

}  // namespace orthounfold::detail
