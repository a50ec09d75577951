// The net file, version 1, read and written as a stream.

#include <algorithm>
#include <sstream>
#include <utility>

#include <fmt/compile.h>

#include "orthounfold/core/arithmetic.hpp"
#include "orthounfold/io/decimal.hpp"
#include "orthounfold/io/formats.hpp"
#include "orthounfold/io/json.hpp"
#include "orthounfold/io/output_file.hpp"
#include "orthounfold/io/text.hpp"

namespace orthounfold {
namespace detail {
namespace {

constexpr std::string_view format_name = "orthounfold-net";
constexpr int format_version = 1;

/// Receives the JSON library's events. The net starts narrow and widens when a number needs it.
class NetParser final : public nlohmann::json_sax<nlohmann::json> {
 public:
  bool null() override { return other("null"); }
  bool boolean(bool /*value*/) override { return other("a truth value"); }
  bool binary(binary_t& /*value*/) override { return other("binary data"); }
  bool number_integer(number_integer_t value) override { return integer(value); }
  bool number_unsigned(number_unsigned_t value) override { return integer(value); }

  /// Integers past 64 bits arrive here, with their text.
  bool number_float(number_float_t /*value*/, const string_t& text) override {
    if (field_ == Field::unknown) return other(text);
    const std::optional<Decimal> number = Decimal::parse(text);
    if (!number || number->exponent < 0) fail(quote(text) + " is not an integer");
    if (number->order() > 38 || magnitude(number->scaled(0)) > max_wide) {
      throw Error(ErrorKind::limit, quote(text) + " is past the limit of 10^37", place());
    }
    return integer(number->scaled(0));
  }

  bool string(string_t& text) override {
    if (field_ == Field::format && depth_ == 1) {
      if (text != format_name) fail(fmt::format("{} is not '{}'", quote(text), format_name));
      return true;
    }
    if (!in_piece() || (entry_ != 3 && entry_ != 4)) return other(quote(text));
    const std::size_t axis =
        text.size() == 2 ? std::string_view("xyz").find(text[1]) : std::string_view::npos;
    if (axis == std::string_view::npos || (text[0] != '+' && text[0] != '-')) {
      fail(quote(text) + " is not a direction such as \"+x\"");
    }
    (entry_++ == 3 ? piece_.a : piece_.b) =
        direction_of(static_cast<int>(axis), text[0] == '+' ? 1 : -1);
    return true;
  }

  bool key(string_t& name) override {
    if (depth_ != 1) return true;
    field_ = static_cast<Field>(std::ranges::find(field_names, name) - field_names.begin());
    if (field_ != Field::unknown && std::exchange(seen_[static_cast<std::size_t>(field_)], true)) {
      fail("a key is given twice");
    }
    return true;
  }

  bool start_object(std::size_t /*size*/) override {
    if (depth_ > 0) other("an object");
    ++depth_;
    return true;
  }

  bool end_object() override {
    --depth_;
    return true;
  }

  bool start_array(std::size_t /*size*/) override {
    if (field_ != Field::pieces || depth_ > 2) other("a list");
    ++depth_;
    entry_ = 0;
    return true;
  }

  bool end_array() override {
    if (in_piece()) add_piece();
    --depth_;
    return true;
  }

  bool parse_error(std::size_t /*byte*/, const std::string& /*token*/,
                   const nlohmann::json::exception& failure) override {
    throw json_error(failure);
  }

  Net finish() && {
    for (std::size_t i = 0; i < field_names.size(); ++i) {
      if (!seen_[i])
        throw Error(ErrorKind::syntax,
                    fmt::format("this is not a net file: it lacks \"{}\"", field_names[i]));
    }
    return std::move(net_);
  }

 private:
  enum class Field : std::uint8_t { format, version, scale, pieces, unknown };
  static constexpr std::array<std::string_view, 4> field_names{"format", "version", "scale",
                                                               "pieces"};
  static constexpr std::size_t piece_entries = 9;

  [[nodiscard]] bool in_piece() const { return field_ == Field::pieces && depth_ == 3; }

  [[nodiscard]] std::string place() const {
    if (field_ == Field::unknown) return "the top level";
    if (field_ == Field::pieces && depth_ > 1) return fmt::format("piece {}", piece_count(net_));
    return fmt::format("\"{}\"", field_names[static_cast<std::size_t>(field_)]);
  }

  [[noreturn]] void fail(const std::string& cause) const {
    throw Error(ErrorKind::syntax, cause, place());
  }

  /// A value that may only stand under a key that we ignore.
  bool other(
      const std::string& what) const {  // NOLINT(modernize-use-nodiscard): called for its check.
    if (field_ == Field::unknown && depth_ > 0) return true;
    fail(what + (field_ == Field::pieces ? " does not fit [x, y, z, a, b, X, Y, w, h]"
                                         : " is out of place"));
  }

  bool integer(Int128 value) {
    if (field_ == Field::unknown) return other("a number");
    if (magnitude(value) > max_narrow && std::holds_alternative<NarrowNet>(net_))
      net_ = widen(net_);
    const std::array<Int128*, piece_entries> entries{piece_.origin.data(),
                                                     &piece_.origin[1],
                                                     &piece_.origin[2],
                                                     nullptr,
                                                     nullptr,
                                                     &piece_.x,
                                                     &piece_.y,
                                                     &piece_.width,
                                                     &piece_.height};
    if (in_piece() && entry_ < piece_entries && entries[entry_] != nullptr) {
      *entries[entry_++] = value;
    } else if (field_ == Field::version) {
      if (value != format_version)
        fail(fmt::format("this release reads version {}, not {}", format_version, value));
    } else if (field_ == Field::scale) {
      if (value <= 0) fail(fmt::format("{} is not positive", value));
      std::visit([&](auto& net) { net.scale = static_cast<decltype(net.scale)>(value); }, net_);
    } else {
      other("a number");
    }
    return true;
  }

  void add_piece() {
    if (entry_ != piece_entries)
      fail(fmt::format("there are {} entries, not {},", entry_, piece_entries));
    std::visit([&](auto& net) { net.pieces.push_back(piece_.as<decltype(net.scale)>()); }, net_);
  }

  Net net_;
  Piece<Int128> piece_;
  std::size_t entry_ = 0;
  std::size_t depth_ = 0;
  Field field_ = Field::unknown;
  std::array<bool, field_names.size()> seen_{};
};

template <class Int>
void write_pieces(const BasicNet<Int>& net, OutputFile& file) {
  file.print(R"({{"format": "{}", "version": {}, "scale": {}, "pieces": [)", format_name,
             format_version, net.scale);
  std::array<char, 512> line{};  // Seven numbers of at most 40 characters.
  std::string_view separator = "\n";
  for (const Piece<Int>& piece : net.pieces) {
    const char* end = fmt::format_to(
        line.data(), FMT_COMPILE("{}[{}, {}, {}, \"{}\", \"{}\", {}, {}, {}, {}]"), separator,
        piece.origin[0], piece.origin[1], piece.origin[2], name_of(piece.a), name_of(piece.b),
        piece.x, piece.y, piece.width, piece.height);
    file.write({line.data(), end});
    separator = ",\n";
  }
  file.write("]}\n");
}

}  // namespace

Net parse_net(std::istream& in) {
  NetParser parser;
  nlohmann::json::sax_parse(in, &parser);
  return std::move(parser).finish();
}

void write_net_json(const Net& net, OutputFile& file) {
  std::visit([&](const auto& any) { write_pieces(any, file); }, net);
}

}  // namespace detail

Net read_net(const std::filesystem::path& path) {
  std::ifstream in = detail::open_input(path);
  try {
    if (in.peek() == std::ifstream::traits_type::eof())
      throw Error(ErrorKind::syntax, "the file is empty");
    // Peeking has filled the stream's buffer, so these bytes can be put back even on a pipe.
    std::array<char, 4> head{};
    const std::streamsize length = in.readsome(head.data(), head.size());
    for (std::streamsize i = 0; i < length; ++i) in.unget();
    if (!detail::is_wide_text({head.data(), static_cast<std::size_t>(length)}))
      return detail::parse_net(in);
    std::istringstream decoded(detail::decode_text({std::istreambuf_iterator(in), {}}));
    return detail::parse_net(decoded);
  } catch (const Error& error) {
    throw error.within(path.string());
  }
}

}  // namespace orthounfold
