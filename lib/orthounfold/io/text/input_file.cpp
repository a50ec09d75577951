// Files and streams as bytes.

#include <array>
#include <cerrno>
#include <system_error>

#include <fmt/format.h>

#include "orthounfold/io/io.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::detail {
namespace {

[[noreturn]] void throw_too_large(const std::string& name) {
  throw Error(ErrorKind::limit,
              fmt::format("{} is past the limit of {} GiB", name, max_mesh_file_bytes >> 30));
}

void read_to_the_end(std::istream& in, const std::string& name, std::string& bytes) {
  std::array<char, std::size_t{1} << 16> block{};
  while (in.read(block.data(), block.size()).gcount() > 0) {
    bytes.append(block.data(), static_cast<std::size_t>(in.gcount()));
    if (bytes.size() > max_mesh_file_bytes) throw_too_large(name);
  }
  if (in.bad()) throw Error(ErrorKind::io, fmt::format("cannot read {} to its end", name));
}

}  // namespace

std::ifstream open_input(const std::filesystem::path& path) {
  std::error_code ignored;
  std::ifstream in(path, std::ios::binary);
  const int error = in ? EISDIR : errno;
  if (!in || std::filesystem::is_directory(path, ignored)) {
    throw Error(ErrorKind::io, fmt::format("cannot read {}: {}", path.string(),
                                           std::generic_category().message(error)));
  }
  return in;
}

std::string read_file(const std::filesystem::path& path) {
  std::ifstream in = open_input(path);
  std::string bytes;
  std::error_code no_size;
  if (const std::uintmax_t size = std::filesystem::file_size(path, no_size); !no_size) {
    if (size > max_mesh_file_bytes) throw_too_large(path.string());
    bytes.reserve(size);
  }
  read_to_the_end(in, path.string(), bytes);
  return bytes;
}

std::string read_stream(std::istream& in, const std::string& name) {
  std::string bytes;
  read_to_the_end(in, name, bytes);
  return bytes;
}

std::string extension_of(const std::filesystem::path& path) {
  return lower_case(path.extension().string());
}

}  // namespace orthounfold::detail
