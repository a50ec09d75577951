#include "study/outside/scratch.hpp"

#include <cerrno>
#include <cstdlib>
#include <system_error>

#include "orthounfold/core/error.hpp"
#include "orthounfold/core/leftovers.hpp"

namespace orthounfold {
namespace {

auto& scratch_folders() { return detail::Leftovers<std::filesystem::path, ScratchFolder>::all(); }

void remove_folder(const std::filesystem::path& folder) {
  std::error_code ignored;
  std::filesystem::remove_all(folder, ignored);
}

}  // namespace

ScratchFolder::ScratchFolder() {
  std::string name =
      std::filesystem::absolute(std::filesystem::temp_directory_path()) / "orthounfold-XXXXXX";
  const std::scoped_lock lock(scratch_folders().mutex);
  if (::mkdtemp(name.data()) == nullptr)
    throw Error(ErrorKind::io,
                "cannot make " + name + ": " + std::generic_category().message(errno));
  path_ = name;
  scratch_folders().items.insert(path_);
}

ScratchFolder::~ScratchFolder() {
  const std::scoped_lock lock(scratch_folders().mutex);
  remove_folder(path_);
  scratch_folders().items.erase(path_);
}

void ScratchFolder::abandon_all() { scratch_folders().abandon(remove_folder); }

}  // namespace orthounfold
