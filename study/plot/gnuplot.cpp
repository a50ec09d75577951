#include "study/plot/gnuplot.hpp"

#include <boost/algorithm/string/replace.hpp>

#include "orthounfold/io/text/output_file.hpp"
#include "orthounfold/io/text/text.hpp"
#include "study/outside/process.hpp"

namespace orthounfold::plot {

// Between double quotes gnuplot runs whatever stands in backquotes, but does so before it reads
// octal escapes. It would take a digit after an escape as part of it, so the string is parted
// there.
std::string gnuplot_string(std::string_view text) {
  std::string quoted = "\"";
  bool after_escape = false;
  for (const char c : text) {
    if (after_escape && detail::is_digit(c)) quoted += "\" . \"";
    after_escape = static_cast<unsigned char>(c) < ' ' ||
                   std::string_view("\"\\`@").find(c) != std::string_view::npos;
    quoted +=
        after_escape ? fmt::format("\\{:03o}", static_cast<unsigned char>(c)) : std::string{c};
  }
  return quoted + '"';
}

// gnuplot's SVG lets "]]>" and anything after "&#x" through as they are.
std::string gnuplot_label(std::string_view text) {
  const std::string plain = detail::printable(text);
  std::string escaped = boost::replace_all_copy(plain, "&#", "&#x26;#");
  boost::replace_all(escaped, "]]>", "]]&#x3e;");
  if (escaped == plain) return gnuplot_string(plain);
  return fmt::format("(xml ? {} : {})", gnuplot_string(escaped), gnuplot_string(plain));
}

std::vector<std::string> notes_on_font(std::string_view family) {
  try {
    if (!run_program({"fc-list", std::string(family)}, ".").output.empty()) return {};
  } catch (const Error&) {
    return {};
  }
  return {fmt::format(
      "the font {} is not installed, so another stands in for it; Debian has it in fonts-lmodern",
      family)};
}

std::vector<std::string> run_gnuplot(const std::string& script,
                                     const std::map<std::string, std::string>& files,
                                     const std::vector<std::string>& outputs) {
  const ScratchFolder folder;
  detail::write_file(folder / "script", script);
  for (const auto& [name, text] : files) detail::write_file(folder / name, text);
  const Finished gnuplot = run_program({"gnuplot", "--default-settings", "script"}, folder.path());
  if (gnuplot.status != 0)
    throw Error(ErrorKind::io, "gnuplot failed: " + std::string(detail::trim(gnuplot.errors)));

  std::vector<std::string> pictures;
  for (const std::string& name : outputs) {
    pictures.push_back(detail::read_file(folder / name));
    // gnuplot exits with 0 on a full disk, so look for the format's last word.
    const std::string_view picture = detail::trim(pictures.back());
    if (!picture.ends_with("%%EOF") && !picture.ends_with("</svg>") &&
        !picture.ends_with("IEND\xAE\x42\x60\x82")) {
      throw Error(ErrorKind::io,
                  "gnuplot left " + name + " incomplete; is the folder for temporary files full?");
    }
  }
  return pictures;
}

}  // namespace orthounfold::plot
