#pragma once

// The formats of a net, on streams and on files that the caller commits.

#include <filesystem>
#include <istream>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "orthounfold/io/text/output_file.hpp"
#include "orthounfold/net/net.hpp"

namespace orthounfold::detail {

struct NetFile {
  Net net;
  std::optional<double> seconds;  ///< That its maker spent on the algorithm alone.
};

/// `read_net` without the file.
NetFile parse_net(std::istream& in);

/// Errors give the stream's name. `size` is its length in bytes, or 0 if that is not known.
Net read_net(std::istream& in, const std::string& name, std::uintmax_t size);

struct NetFormat {
  std::string_view extension;
  void (*write)(const Net& net, OutputFile& file);
  std::uint64_t max_pieces;
};

std::span<const NetFormat> net_formats();

/// Null for an extension that names none.
const NetFormat* net_format_with(std::string_view extension);

void write_net_json(const Net& net, OutputFile& file);
void write_net_fold(const Net& net, OutputFile& file);
void write_net_obj(const Net& net, OutputFile& file);

}  // namespace orthounfold::detail
