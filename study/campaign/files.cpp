// Results and checkpoints as JSON.

#include <algorithm>
#include <functional>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "orthounfold/io/text/decimal.hpp"
#include "orthounfold/io/text/json.hpp"
#include "orthounfold/io/text/output_file.hpp"
#include "study/campaign/checkpoint.hpp"
#include "study/record/words.hpp"

namespace orthounfold::campaign {
namespace {

using detail::JsonObject;
using detail::JsonReader;

constexpr std::string_view result_format = "orthounfold-campaign";
constexpr std::string_view checkpoint_format = "orthounfold-campaign-checkpoint";
constexpr std::uint64_t format_version = 1;

std::string json_of(Position position) {
  return fmt::format("[{}, {}]", position.task, position.item);
}

std::string json_of(const std::vector<Failed>& runs) {
  std::vector<std::string> failures;
  for (const Failed& failed : runs) {
    JsonObject entry;
    entry.add_text("algorithm", failed.algorithm)
        .add_text("shape", failed.shape)
        .add_text("reason", failed.reason)
        .add_text("file", failed.saved.file);
    if (!failed.saved.cause.empty()) entry.add_text("file_reason", failed.saved.cause);
    if (!failed.saved.replay.empty()) entry.add_text("replay", failed.saved.replay);
    failures.push_back("\n  " + entry.add("position", json_of(failed.position)).text());
  }
  return fmt::format("[{}]", fmt::join(failures, ","));
}

/// Earlier releases named a campaign with these two options as they were typed.
std::string as_now_spelled(const std::string& name) {
  std::string spelled;
  for (std::string word : split_words(name)) {
    const std::size_t equals = word.find('=');
    if (spelled.ends_with(" --unfolder"))
      word = fmt::format("{}={}", detail::trim(word.substr(0, equals)),
                         detail::trim(word.substr(equals + 1)));
    if (const auto seconds = detail::Decimal::parse(word);
        seconds && spelled.ends_with(" --timeout"))
      word = fmt::format("{}", seconds->to_double());
    spelled += " " + (spelled.ends_with(" --algorithms") ? word : shell_word(word));
  }
  return name.find(" --unfolder ") == std::string::npos ? name : spelled.substr(1);
}

class Parser {
 public:
  explicit Parser(JsonReader& json) : json_(json) {}

  Result result() {
    Result read;
    study::Record unrecorded;
    Findings& found = read.found;
    study::Tally& tally = found.tally;
    const auto worst_of = [&](const std::string& name) { found.worst[name] = worst(); };
    const auto histogram_of = [&](const std::string& name) { histogram(found.refinements[name]); };
    object(
        {format(result_format),
         version(),
         text("campaign", read.campaign),
         count("shard", read.shard.index),
         count("shards", read.shard.count),
         count("shapes", found.shapes),
         optional(count("fixed_shapes", found.fixed_shapes)),
         optional(count("cavities", found.cavities)),
         optional(count("repeated", found.repeated)),
         count("spheres", found.spheres),
         count("nets", tally.nets),
         count("counted_only", tally.statuses[study::Status::counted]),
         count("failures", tally.failures),
         optional(count("fallbacks", tally.fallbacks)),
         optional({"measured", [&] { read.measured = json_.literal() == "true"; }}),
         optional(text("files", unrecorded.files)),
         optional({"records", [&] { json_.each_item([&] { read.records.push_back(record()); }); }}),
         {"worst", [&] { json_.each_member(worst_of); }},
         optional({"refinements", [&] { json_.each_member(histogram_of); }}),
         runs("failed", found.failed),
         optional(runs("unsolved", found.unsolved))},
        &tally);
    if (read.records.empty()) read.records = {unrecorded};
    read.campaign = as_now_spelled(read.campaign);
    return read;
  }

  Checkpoint checkpoint() {
    Checkpoint read;
    object({format(checkpoint_format),
            version(),
            count("done_below", read.done_below),
            {"done_above", [&] { json_.each_item([&] { read.done_above.insert(whole()); }); }},
            {"result", [&] { read.result = result(); }}});
    return read;
  }

 private:
  struct Field {
    std::string_view key;
    std::function<void()> read;
    bool required = true;
  };

  /// Members come in any order. Statuses go to the tally, and unknown ones are skipped.
  void object(std::vector<Field> fields, study::Tally* tally = nullptr) {
    json_.each_member([&](const std::string& key) {
      if (const auto status = study::status_named(key); status && tally != nullptr) {
        tally->statuses[*status] = whole();
        return;
      }
      const auto field = std::ranges::find(fields, key, &Field::key);
      if (field == fields.end()) return json_.skip();
      field->read();
      field->required = false;
    });
    if (const auto missing = std::ranges::find(fields, true, &Field::required);
        missing != fields.end())
      json_.fail(
          fmt::format("this is not a campaign result: an object lacks \"{}\"", missing->key));
  }

  static Field optional(Field field) { return {field.key, std::move(field.read), false}; }
  Field text(std::string_view key, std::string& value) {
    return {key, [&] { value = json_.string(); }};
  }
  Field count(std::string_view key, std::uint64_t& value) {
    return {key, [&] { value = whole(); }};
  }

  Field runs(std::string_view key, std::vector<Failed>& list) {
    return {key, [&] { json_.each_item([&] { list.push_back(failed()); }); }};
  }

  Field format(std::string_view name) {
    return {"format", [this, name] {
              if (json_.string() != name)
                json_.fail(
                    fmt::format("this is not a campaign result: its format is not \"{}\"", name));
            }};
  }

  Field version() {
    return {
        "version", [this] {
          if (whole() != format_version)
            json_.fail(fmt::format("this is not a campaign result of version {}", format_version));
        }};
  }

  Field position(Position& place) {
    return {"position", [&] {
              std::vector<std::uint64_t> parts;
              json_.each_item([&] { parts.push_back(whole()); });
              if (parts.size() != 2) json_.fail("a position does not have two numbers");
              place = {parts[0], parts[1]};
            }};
  }

  std::string digits(std::string_view word) {
    std::optional<std::string> number = detail::whole_number_digits(word);
    if (!number) json_.fail(detail::quote(word) + " is not a whole number");
    return std::move(*number);
  }

  std::uint64_t whole() {
    const std::string number = digits(json_.number());
    if (number.size() > 20 || BigInt(number) >> 64 != 0)
      json_.fail(detail::quote(number) + " is too large for a count");
    return std::stoull(number);
  }

  Worst worst() {
    Worst read;
    const auto refinement = [&] {
      read.refinement =
          digits(json_.peek() == JsonReader::Kind::string ? json_.string() : json_.number());
    };
    object({{"refinement", refinement}, text("shape", read.shape), position(read.position)});
    return read;
  }

  void histogram(Histogram& counts) {
    json_.each_member([&](const std::string& refinement) { counts[digits(refinement)] = whole(); });
  }

  study::Record record() {
    study::Record read;
    std::vector<Field> fields;
    fields.reserve(study::record_fields.size());
    for (const auto& [name, field] : study::record_fields)
      fields.push_back(optional(text(name, read.*field)));
    object(std::move(fields));
    return read;
  }

  Failed failed() {
    Failed read;
    object({text("algorithm", read.algorithm), text("shape", read.shape),
            text("reason", read.reason), text("file", read.saved.file),
            optional(text("file_reason", read.saved.cause)),
            optional(text("replay", read.saved.replay)), position(read.position)});
    return read;
  }

  JsonReader& json_;
};

template <class Value>
Value parse_json(std::string bytes, Value (Parser::*parse)()) {
  JsonReader json(detail::decode_text(std::move(bytes)));
  Parser parser(json);
  Value value = (parser.*parse)();
  json.finish();
  return value;
}

template <class Value>
Value read_json(const std::filesystem::path& path, Value (Parser::*parse)()) {
  std::string bytes = detail::read_file(path);
  try {
    return parse_json(std::move(bytes), parse);
  } catch (const Error& error) {
    throw error.within(path.string());
  }
}

}  // namespace

std::string to_json(const Result& result) {
  const Findings& found = result.found;
  JsonObject json;
  json.add_text("format", result_format)
      .add("version", format_version)
      .add_text("campaign", result.campaign);
  json.add("shard", result.shard.index).add("shards", result.shard.count);
  if (result.measured) json.add_flag("measured", true);
  if (result.records.size() != 1 || !result.records[0].algorithm.empty()) {
    std::vector<std::string> records;
    records.reserve(result.records.size());
    for (const study::Record& record : result.records) records.push_back("\n  " + record.json());
    json.new_line().add("records", fmt::format("[{}]", fmt::join(records, ",")));
  } else if (!result.records[0].files.empty()) {
    json.add_text("files", result.records[0].files);
  }
  found.put_counts(json.new_line());

  JsonObject worst;
  for (const auto& [name, entry] : found.worst) {
    worst.new_line().add(name, JsonObject()
                                   .add("refinement", entry.refinement)
                                   .add_text("shape", entry.shape)
                                   .add("position", json_of(entry.position))
                                   .text());
  }
  json.new_line().add("worst", worst.text(2));

  JsonObject refinements;
  for (const auto& [name, histogram] : found.refinements) {
    JsonObject counts;
    for (const auto& [refinement, solids] : histogram) counts.add(refinement, solids);
    refinements.new_line().add(name, counts.text());
  }
  if (!found.refinements.empty()) json.new_line().add("refinements", refinements.text(2));

  if (!found.unsolved.empty()) json.new_line().add("unsolved", json_of(found.unsolved));
  return json.new_line().add("failed", json_of(found.failed)).text() + "\n";
}

Result parse_result(std::string bytes) { return parse_json(std::move(bytes), &Parser::result); }

Result read_result(const std::filesystem::path& path) { return read_json(path, &Parser::result); }

void write_checkpoint(const Checkpoint& checkpoint, const std::filesystem::path& path) {
  JsonObject json;
  json.add_text("format", checkpoint_format)
      .add("version", format_version)
      .add("done_below", checkpoint.done_below);
  json.add("done_above", fmt::format("[{}]", fmt::join(checkpoint.done_above, ", ")));
  detail::write_file(path, json.new_line().add("result", to_json(checkpoint.result)).text() + "\n");
}

Checkpoint read_checkpoint(const std::filesystem::path& path) {
  return read_json(path, &Parser::checkpoint);
}

}  // namespace orthounfold::campaign
