#include "orthounfold/io/net/net_files.hpp"

#include <algorithm>

#include "orthounfold/io/io.hpp"
#include "orthounfold/io/text/text.hpp"
#include "orthounfold/net/crease_pattern.hpp"

namespace orthounfold {

std::span<const detail::NetFormat> detail::net_formats() {
  static constexpr auto table = std::to_array<NetFormat>({
      {".json", write_net_json, max_net_pieces},
      {".fold", write_net_fold, max_pattern_pieces},
      {".obj", write_net_obj, max_pattern_pieces},
  });
  return table;
}

const detail::NetFormat* detail::net_format_with(std::string_view extension) {
  const auto found = std::ranges::find(net_formats(), extension, &NetFormat::extension);
  return found == net_formats().end() ? nullptr : &*found;
}

Net read_net(std::istream& in, const std::string& name) { return detail::read_net(in, name, 0); }

void write_net(const Net& net, const std::filesystem::path& path) {
  const detail::NetFormat* const format = detail::net_format_with(detail::extension_of(path));
  if (format == nullptr) {
    throw Error(
        ErrorKind::usage,
        path.string() + ": the extension names no net format; use one of .json, .fold, .obj");
  }
  detail::OutputFile file(path);
  format->write(net, file);
  file.commit();
}

}  // namespace orthounfold
