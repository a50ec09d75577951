#include "study/sweep/sweep.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "orthounfold/core/parallel.hpp"
#include "study/failures/fingerprint.hpp"
#include "study/sweep/journal.hpp"
#include "study/sweep/precedence.hpp"

namespace orthounfold::sweep {
namespace {

/// One solid of the sweep.
struct Source {
  Row name;  ///< With the `solid_columns`, but for the hash of a mesh.
  std::function<Solid()> make;
};

/// Until `visit` returns true.
template <class Visit>
bool any_source(const Request& request, Visit visit) {
  for (const int size : request.sizes) {
    for (const Family& family : request.families) {
      for (const std::uint64_t seed :
           std::span(request.seeds).first(family.seeded ? request.seeds.size() : 1)) {
        const Row name({{"family", std::string(family.name)},
                        {"size", std::to_string(size)},
                        {"seed", family.seeded ? std::to_string(seed) : ""}});
        if (visit(Source{name, [&] { return generate_solid(family, size, seed); }})) return true;
      }
    }
  }
  return std::ranges::any_of(request.meshes, [&](const std::string& mesh) {
    return visit(Source{Row({{"family", mesh}, {"mesh_options", request.mesh_options}}),
                        [&] { return request.read(mesh); }});
  });
}

/// Adds the record to a row that names its solid.
Row recorded(Row row, const study::Runnable& method, const Request& request) {
  study::Record record = record_of(method, request.settings.unfolding, request.build);
  if (detail::thread_budget > 1)  // They change the times.
    record.options +=
        fmt::format("{}threads={}", record.options.empty() ? "" : " ", detail::thread_budget);
  row.put(record);
  if (request.settings.repeats) row["run_repeats"] = std::to_string(*request.settings.repeats);
  return row;
}

/// Whether a line could be the start of a row that this request writes.
bool is_cut_row(const Request& request, const std::string& line, Dialect dialect) {
  const auto is_key = [](const std::string& column) {
    return std::ranges::count(std::span(columns).first(5), column) > 0;
  };
  dialect.header.erase(std::ranges::find_if_not(dialect.header, is_key), dialect.header.end());
  return !dialect.header.empty() && any_source(request, [&](const Source& source) {
    return std::ranges::any_of(request.unfolders, [&](const study::Runnable& unfolder) {
      const std::string start =
          dialect.line(dialect.stored(recorded(source.name, unfolder, request))) +
          dialect.separator;
      return start.starts_with(line) || line.starts_with(start);
    });
  });
}

class Sweep {
 public:
  Sweep(const Request& request, const std::filesystem::path& path)
      : request_(request),
        journal_(
            path,
            [&](const std::string& line, const Dialect& dialect) {
              return is_cut_row(request, line, dialect);
            },
            [&](const std::string& note) { request.note(path.string() + ": " + note); }) {
    for (const auto& [key, row] : journal_.rows()) {
      for (const study::Runnable& method : request.unfolders) learn_from(row.record(), method);
    }
  }

  void run(Source source) {
    solid_.reset();
    refusal_.clear();
    if (source.name.is_mesh()) {
      std::string& hash = source.name["mesh_hash"] = study::file_hash(source.name.at("family"));
      if (hash.empty()) load(source);  // A pipe can be read only once.
      if (solid_) hash = fmt::format("solid:{:016x}", study::fingerprint(*solid_));
    }
    bool refused = false;
    for (const study::Runnable& method : request_.unfolders) {
      const Row row = row_for(source, method);
      if (row.failed()) summary_.failed.push_back(row);
      if (row.status() != Status::refused || !std::exchange(refused, true))
        summary_.tally.count(*row.status());
    }
  }

  Summary finish() && {
    journal_.catch_up();
    if (namesakes_ > 0)
      request_.note(fmt::format(
          "{} new rows differ from earlier ones of the same name in their options, command or "
          "files; both are kept, and plots and reports show them apart",
          namesakes_));
    if (journal_.dialect().has("run_build")) records_.insert({.build = request_.build});
    for (const std::string& caveat : caveats_of(std::vector(records_.begin(), records_.end())))
      request_.note(caveat);
    return std::move(summary_);
  }

 private:
  [[nodiscard]] Row next_attempt(const Source& source, const study::Runnable& method) const {
    Row row = recorded(source.name, method, request_);
    row["run_attempt"] = fmt::format("{}", journal_.last_attempt(row).value_or(0) + 1);
    return row;
  }

  Row row_for(const Source& source, const study::Runnable& method) {
    const Row wanted = next_attempt(source, method);
    const Row* const old = journal_.find(wanted);
    const bool retries = old != nullptr && goes_beyond(journal_.dialect().stored(wanted), *old);
    const Measurement measured =
        old == nullptr || retries ? measure_on(source, method) : Measurement();
    const study::Evaluation& run = measured.evaluation;
    if (old != nullptr && (!retries || run.status == Status::refused)) {
      ++summary_.kept;
      records_.insert(old->record());
      return *old;
    }
    namesakes_ += old == nullptr && journal_.last_attempt(wanted) ? 1 : 0;
    Row row = next_attempt(source, method);  // The run may have shown which files to hash.
    for (const auto& [column, cell] : measured.row.fields()) {
      if (column != "axis") row[column] = cell;
    }
    std::ranges::replace(row["cause"], '\n', ' ');
    journal_.add(row);
    ++summary_.added;
    if (run.is_worth_keeping() && request_.keep) request_.keep(method, *solid_, run);
    return row;
  }

  void load(const Source& source) {
    try {
      solid_ = source.make();
    } catch (const Error& error) {
      if (!source.name.is_mesh() && error.kind() != ErrorKind::limit) throw;
      refusal_ = error.what();
      request_.note("refused " + (source.name.is_mesh() ? "" : source.name.at("family") + ": ") +
                    refusal_);
    }
  }

  Measurement measure_on(const Source& source, const study::Runnable& method) {
    if (!solid_ && refusal_.empty()) load(source);
    if (!solid_)
      return {Row({{"status", "refused"}, {"cause", refusal_}}), {.status = Status::refused}};
    Measurement measured = measure(*solid_, method, request_.settings);
    const study::Evaluation& run = measured.evaluation;
    const bool refused = run.status == Status::refused;
    if (refused || !run.outcome.fallback().empty())
      request_.note(fmt::format("{}{}: {}", refused ? "refused " : "",
                                next_attempt(source, method).label(), run.cause));
    return measured;
  }

  const Request& request_;
  Journal journal_;
  std::optional<Solid> solid_;
  std::string refusal_;
  Summary summary_;
  std::uint64_t namesakes_ = 0;
  std::set<study::Record> records_;  // Of the rows that were kept.
};

}  // namespace

Summary run(const Request& request, const std::filesystem::path& path) {
  std::uint64_t total = request.meshes.size();
  for (const Family& family : request.families) {
    // A size past the limit gets a row, but one below 1 is a mistake.
    for (const int size : request.sizes) check_size(family, std::min(size, 1));
    total += request.sizes.size() * (family.seeded ? request.seeds.size() : 1);
  }
  Sweep sweep(request, path);
  std::uint64_t done = 0;
  if (request.progress) request.progress(done, total);
  any_source(request, [&](const Source& source) {
    sweep.run(source);
    if (request.progress) request.progress(++done, total);
    return false;
  });
  return std::move(sweep).finish();
}

}  // namespace orthounfold::sweep
