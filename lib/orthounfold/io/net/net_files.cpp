#include "orthounfold/io/net/net_files.hpp"

#include "orthounfold/io/io.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold {

detail::NetWriter detail::net_writer_for(const std::filesystem::path& path) {
  const std::string extension = extension_of(path);
  if (extension == ".json") return write_net_json;
  if (extension == ".fold") return write_net_fold;
  return extension == ".obj" ? write_net_obj : nullptr;
}

void write_net(const Net& net, const std::filesystem::path& path) {
  const detail::NetWriter writer = detail::net_writer_for(path);
  if (writer == nullptr) {
    throw Error(ErrorKind::usage,
                path.string() + ": the extension names no net format; use .json, .fold or .obj");
  }
  detail::OutputFile file(path);
  writer(net, file);
  file.commit();
}

}  // namespace orthounfold
