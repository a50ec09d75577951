#include "bench/plot/gnuplot.hpp"

#include "bench/plot/process.hpp"
#include "orthounfold/io/output_file.hpp"
#include "orthounfold/io/text.hpp"

namespace orthounfold::plot {

std::vector<std::string> run_gnuplot(const std::string& script, const std::string& data_name,
                                     const std::string& data,
                                     const std::vector<std::string>& outputs) {
  const ScratchFolder folder;
  detail::write_file(folder / "script", script);
  detail::write_file(folder / data_name, data);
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
