// A net in any format.

#include <fmt/ranges.h>

#include "orthounfold/draw/views.hpp"
#include "orthounfold/draw/web/page.hpp"
#include "orthounfold/io/mesh/formats.hpp"
#include "orthounfold/io/net/net_files.hpp"
#include "orthounfold/route/routing.hpp"
#include "orthounfold/weave/methods.hpp"

namespace orthounfold {
namespace {

using View = DrawSettings::View;

std::string extension_for(const std::filesystem::path& path, const DrawSettings& settings) {
  return settings.format ? "." + detail::lower_case(*settings.format) : detail::extension_of(path);
}

/// Returns the extension.
std::string checked_format(const std::filesystem::path& path, const DrawSettings& settings) {
  const auto refuse_if = [](bool wrong, const std::string& cause) {
    if (wrong) throw Error(ErrorKind::usage, cause);
  };
  std::string extension = extension_for(path, settings);
  const std::vector<std::string> formats = NetWriter::formats();
  refuse_if(
      extension.empty() || std::ranges::count(formats, extension.substr(1)) == 0,
      fmt::format("{}: the extension names no format for a net; use .{}, or give --output-format",
                  path.string(), fmt::join(formats, ", .")));
  refuse_if(settings.tabs && settings.view != View::net, "--tabs: only the view net has tabs");
  const bool is_page = extension == ".html";
  const bool is_for_paper = settings.fit != DrawSettings::Fit::natural || settings.unit ||
                            settings.tabs || settings.last_row ||
                            settings.font != DrawSettings::Font::sans || !settings.legend ||
                            !settings.spiral || settings.view > (is_page ? View::solid : View::net);
  refuse_if(is_for_paper && !detail::is_picture_format(extension),
            "this format holds the whole net and takes no options for paper; those apply only to "
            ".svg, .pdf and .png");
  if (is_page) detail::check_web_pages_work();
  return extension;
}

detail::Pages pages_of_workings(const Outcome& outcome, const detail::Medium& medium) {
  if (const auto* const routed = detail::workings_of<detail::RouteWorkings>(outcome))
    return medium.view == View::band ? band_pages(routed->plan, medium.top, medium)
                                     : tree_pages(routed->plan, medium, medium);
  const auto* const woven = detail::workings_of<detail::WeaveWorkings>(outcome);
  if (woven != nullptr && medium.view == View::band)
    return band_pages(woven->weave, medium.top, medium);
  throw Error(ErrorKind::usage, "the outcome has kept no workings for that view");
}

}  // namespace

struct NetWriter::State {
  State(const std::filesystem::path& path, const DrawSettings& given)
      : settings(given), file(path, checked_format(path, given)) {}

  DrawSettings settings;
  detail::OutputFile file;
  const detail::NetFormat* data =
      detail::net_format_with(file.extension());  ///< Null if it is drawn.
};

NetWriter::NetWriter(const std::filesystem::path& path, const DrawSettings& settings)
    : state_(std::make_unique<State>(path, settings)) {}
NetWriter::NetWriter(NetWriter&& other) noexcept = default;
NetWriter& NetWriter::operator=(NetWriter&& other) noexcept = default;
NetWriter::~NetWriter() = default;

std::vector<std::string> NetWriter::formats() {
  std::vector<std::string> names;
  for (const detail::NetFormat& format : detail::net_formats())
    names.emplace_back(format.extension.substr(1));
  names.insert(names.end(), {"svg", "pdf", "png", "html"});
  return names;
}

bool NetWriter::draws() const { return state_->data == nullptr; }

std::uint64_t NetWriter::max_pieces() const {
  if (!draws()) return state_->data->max_pieces;
  if (state_->file.extension() == ".html") return detail::max_web_pieces;
  if (state_->settings.view == View::solid) return detail::max_solid_pieces;
  return state_->settings.view == View::net ? detail::max_pattern_pieces : 0;
}

std::vector<std::string> NetWriter::write(const Solid* solid, const Outcome& outcome) {
  auto& [settings, file, data] = *state_;
  std::vector<std::string> notes;
  if (max_pieces() == 0) {
    notes = render(pages_of_workings(outcome, {settings, file.extension() == ".pdf"}), file);
  } else if (outcome.status != Outcome::Status::net) {
    throw Error(ErrorKind::usage, "there is no net to save: " + outcome.reason);
  } else if (data != nullptr) {
    data->write(outcome.net, file);
  } else if (solid == nullptr && settings.view == View::solid) {
    throw Error(ErrorKind::usage, "the view 'solid' needs the net's solid");
  } else {
    notes = write_view(
        solid != nullptr ? detail::subject_of(*solid, outcome) : detail::Subject{outcome.net},
        settings, file);
  }
  file.close();
  return notes;
}

void NetWriter::commit() { state_->file.commit(); }

std::vector<std::string> save_net(const Solid& solid, const Outcome& outcome,
                                  const std::filesystem::path& path, const DrawSettings& settings) {
  NetWriter writer(path, settings);
  std::vector<std::string> notes = writer.write(&solid, outcome);
  writer.commit();
  return notes;
}

std::vector<std::string> save_solid(const Solid& solid, const std::filesystem::path& path,
                                    const DrawSettings& settings) {
  const std::string extension = extension_for(path, settings);
  const detail::MeshFormat* const mesh = detail::is_picture_format(extension)
                                             ? nullptr
                                             : &detail::writable_format_with(extension, path);
  detail::OutputFile file(path, extension);
  std::vector<std::string> notes;
  if (mesh != nullptr) {
    mesh->write(solid, file);
  } else {
    notes =
        render(solid_pages(solid, settings, detail::Medium{settings, extension == ".pdf"}), file);
  }
  file.commit();
  return notes;
}

}  // namespace orthounfold
