#pragma once

// The formats of a net, on streams and on files that the caller commits.

#include <filesystem>
#include <istream>

#include "orthounfold/io/text/output_file.hpp"
#include "orthounfold/net/net.hpp"

namespace orthounfold::detail {

/// `read_net` without the file.
Net parse_net(std::istream& in);

using NetWriter = void (*)(const Net& net, OutputFile& file);

void write_net_json(const Net& net, OutputFile& file);
void write_net_fold(const Net& net, OutputFile& file);
void write_net_obj(const Net& net, OutputFile& file);

/// Null for an extension that is none of these.
NetWriter net_writer_for(const std::filesystem::path& path);

}  // namespace orthounfold::detail
