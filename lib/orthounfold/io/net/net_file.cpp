// The net file, version 1, read and written as a stream.

#include <algorithm>
#include <utility>

#include <fmt/compile.h>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/core/parallel.hpp"
#include "orthounfold/core/progress.hpp"
#include "orthounfold/io/io.hpp"
#include "orthounfold/io/net/net_files.hpp"
#include "orthounfold/io/text/decimal.hpp"
#include "orthounfold/io/text/json.hpp"
#include "orthounfold/io/text/output_file.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold {
namespace detail {
namespace {

constexpr std::string_view format_name = "orthounfold-net";
constexpr int format_version = 1;

using Kind = JsonReader::Kind;

/// The net starts narrow, and widens when a number needs it.
class NetParser {
 public:
  explicit NetParser(std::istream& in) : json_(in) {}

  NetFile parse() && {
    if (json_.peek() != Kind::object) {
      json_.skip();
      throw Error(ErrorKind::syntax, "this is not a net file: there is no object", "the top level");
    }
    json_.each_member([&](const std::string& key) { read_member(key); });
    json_.finish();
    for (std::size_t i = 0; i < keys.size(); ++i) {
      if (!seen_[i])
        throw Error(ErrorKind::syntax,
                    fmt::format("this is not a net file: it lacks \"{}\"", keys[i]));
    }
    return {std::move(net_), seconds_};
  }

 private:
  static constexpr std::array<std::string_view, 4> keys{"format", "version", "scale", "pieces"};
  static constexpr std::size_t piece_entries = 9;

  [[nodiscard]] std::string place() const {
    return in_pieces_ ? fmt::format("piece {}", piece_count(net_)) : fmt::format("\"{}\"", key_);
  }

  [[noreturn]] void fail(const std::string& cause) const {
    throw Error(ErrorKind::syntax, cause, place());
  }

  void need(Kind kind) {
    if (json_.peek() == kind) return;
    fail(key_ == "pieces" ? "a value does not fit [x, y, z, a, b, X, Y, w, h]"
                          : "a value is out of place");
  }

  void read_member(const std::string& key) {
    const auto* const known = std::ranges::find(keys, key);
    if (known == keys.end()) return key == "seconds" ? read_seconds() : json_.skip();
    key_ = *known;
    if (std::exchange(seen_[known - keys.begin()], true)) fail("a key is given twice");
    if (key == "format") {
      need(Kind::string);
      if (const std::string_view text = json_.string(); text != format_name)
        fail(fmt::format("{} is not '{}'", quote(text), format_name));
    } else if (key == "version") {
      if (const Int128 version = integer(); version != format_version)
        fail(fmt::format("this release reads version {}, not {}", format_version, version));
    } else if (key == "scale") {
      const Int128 scale = integer();
      if (scale <= 0) fail(fmt::format("{} is not positive", scale));
      std::visit([&](auto& net) { net.scale = static_cast<decltype(net.scale)>(scale); }, net_);
    } else {
      need(Kind::array);
      in_pieces_ = true;
      json_.each_item([&] { read_piece(); });
      in_pieces_ = false;
    }
  }

  /// Files from before this key had a meaning may hold anything under it, so no value is an error.
  void read_seconds() {
    if (json_.peek() != Kind::number) return json_.skip();
    const std::optional<Decimal> value = Decimal::parse(json_.number());
    if (value && value->digits >= 0 && std::abs(value->order()) < 30) seconds_ = value->to_double();
  }

  Int128 integer() {
    std::int64_t value = 0;
    return json_.short_integer(value) ? value : long_integer();
  }

  Int128 long_integer() {
    need(Kind::number);
    const std::string_view text = json_.number();
    const std::optional<Decimal> number = Decimal::parse(text);
    if (!number || number->exponent < 0) fail(quote(text) + " is not an integer");
    if (number->order() > 38 || magnitude(number->scaled(0)) > max_wide)
      throw Error(ErrorKind::limit, quote(text) + " is past the limit of 10^37", place());
    if (magnitude(number->scaled(0)) > max_narrow && std::holds_alternative<NarrowNet>(net_))
      net_ = widen(net_);
    return number->scaled(0);
  }

  Direction direction() {
    need(Kind::string);
    const std::string_view text = json_.string();
    if (text.size() != 2 || (text[0] != '+' && text[0] != '-') || text[1] < 'x' || text[1] > 'z')
      fail(quote(text) + " is not a direction such as \"+x\"");
    return direction_of(text[1] - 'x', text[0] == '+' ? 1 : -1);
  }

  void read_piece() {
    need(Kind::array);
    std::array<Int128, piece_entries> numbers;  // NOLINT(*-member-init): each is set before use.
    std::array<Direction, 2> directions{};
    std::size_t entries = 0;
    json_.each_item([&] {
      if (entries == 3 || entries == 4) {
        directions[entries - 3] = direction();
      } else if (entries < piece_entries) {
        numbers[entries] = integer();
      } else {
        json_.skip();
      }
      ++entries;
    });
    if (entries != piece_entries)
      fail(fmt::format("there are {} entries, not {},", entries, piece_entries));
    const Piece<Int128> piece{{numbers[0], numbers[1], numbers[2]},
                              numbers[5],
                              numbers[6],
                              numbers[7],
                              numbers[8],
                              directions[0],
                              directions[1]};
    std::visit([&](auto& net) { net.pieces.push_back(piece.as<decltype(net.scale)>()); }, net_);
  }

  JsonReader json_;
  Net net_;
  std::optional<double> seconds_;
  std::string_view key_;
  bool in_pieces_ = false;
  std::array<bool, keys.size()> seen_{};
};

/// Each after a comma, in the memory of `text`.
template <class Int>
std::string lines_of(std::span<const Piece<Int>> pieces, std::string text) {
  text.clear();
  std::array<char, 512> line{};  // Seven numbers of at most 40 characters.
  for (const Piece<Int>& piece : pieces) {
    char* const end =
        fmt::format_to(line.data(), FMT_COMPILE(",\n[{}, {}, {}, \"{}\", \"{}\", {}, {}, {}, {}]"),
                       piece.origin[0], piece.origin[1], piece.origin[2], name_of(piece.a),
                       name_of(piece.b), piece.x, piece.y, piece.width, piece.height);
    text.append(line.data(), end);
  }
  return text;
}

template <class Int>
void write_pieces(const BasicNet<Int>& net, OutputFile& file) {
  file.print(R"({{"format": "{}", "version": {}, "scale": {}, "pieces": [)", format_name,
             format_version, net.scale);
  begin_stage("writing the net", net.pieces.size());
  constexpr std::size_t pieces_per_thread = 30'000;
  std::vector<std::string> texts(threads_for(net.pieces.size()));
  for (std::span<const Piece<Int>> rest = net.pieces; !rest.empty();) {
    const auto batch = rest.first(std::min(rest.size(), texts.size() * pieces_per_thread));
    const Shares shares(batch.size());
    shares.run([&](std::size_t share) {
      texts[share] = lines_of(shares.part(share, batch), std::move(texts[share]));
    });
    for (std::size_t share = 0; share < shares.count(); ++share) {
      const bool first = share == 0 && rest.size() == net.pieces.size();
      file.write(std::string_view(texts[share]).substr(first ? 1 : 0));
    }
    rest = rest.subspan(batch.size());
    report_done(net.pieces.size() - rest.size());
  }
  file.write("]}\n");
}

}  // namespace

NetFile parse_net(std::istream& in) { return NetParser(in).parse(); }

void write_net_json(const Net& net, OutputFile& file) {
  std::visit([&](const auto& any) { write_pieces(any, file); }, net);
}

Net read_net(std::istream& in, const std::string& name, std::uintmax_t size) {
  try {
    if (in.peek() == std::istream::traits_type::eof())
      throw Error(ErrorKind::syntax, "the file is empty");
    begin_stage("reading the net", size);
    return parse_net(in).net;
  } catch (const Error& error) {
    throw error.within(name);
  }
}

}  // namespace detail

Net read_net(const std::filesystem::path& path) {
  std::ifstream in = detail::open_input(path);
  std::error_code no_size;
  const std::uintmax_t size = std::filesystem::file_size(path, no_size);
  return detail::read_net(in, path.string(), no_size ? 0 : size);
}

}  // namespace orthounfold
