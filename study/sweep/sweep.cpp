#include "study/sweep/sweep.hpp"

#include <algorithm>
#include <utility>

#include "study/sweep/journal.hpp"

namespace orthounfold::sweep {
namespace {

/// One solid of the sweep.
struct Source {
  std::string family;
  std::string size;
  std::string seed;
  std::function<Solid()> make;
};

/// Until `visit` returns true.
template <class Visit>
bool any_source(const Request& request, Visit visit) {
  for (const int size : request.sizes) {
    for (const Family& family : request.families) {
      for (const std::uint64_t seed :
           std::span(request.seeds).first(family.seeded ? request.seeds.size() : 1)) {
        if (visit(Source{std::string(family.name), std::to_string(size),
                         family.seeded ? std::to_string(seed) : "",
                         [&] { return generate_solid(family, size, seed); }}))
          return true;
      }
    }
  }
  return std::ranges::any_of(request.meshes, [&](const std::string& mesh) {
    return visit(Source{mesh, "", "", [&] { return request.read(mesh); }});
  });
}

Row named(Row row, const Source& source, const Unfolder& unfolder, const Request& request) {
  const std::optional<Axis> axis = request.settings.unfolding.axis;
  row["family"] = source.family;
  row["size"] = source.size;
  row["seed"] = source.seed;
  row["algorithm"] = unfolder.name;
  row["axis"] = axis ? std::string{name_of(*axis)} : "best";
  std::ranges::replace(row["cause"], '\n', ' ');
  return row;
}

/// Whether a line could be the start of a row that this request writes.
bool is_cut_row(const Request& request, const std::string& line, Dialect dialect) {
  const auto is_key = [](const std::string& column) {
    return std::ranges::count(std::span(columns).first(5), column) > 0;
  };
  dialect.header.erase(std::ranges::find_if_not(dialect.header, is_key), dialect.header.end());
  return !dialect.header.empty() && any_source(request, [&](const Source& source) {
    return std::ranges::any_of(request.unfolders, [&](const Unfolder& unfolder) {
      const std::string start =
          dialect.line(named({}, source, unfolder, request)) + dialect.separator;
      return start.starts_with(line) || line.starts_with(start);
    });
  });
}

class Sweep {
 public:
  Sweep(const Request& request, const std::filesystem::path& path)
      : request_(request), journal_(path, [&](const std::string& line, const Dialect& dialect) {
          return is_cut_row(request, line, dialect);
        }) {
    for (const std::string& note : journal_.notes()) tell(path.string() + ": " + note);
  }

  void run(const Source& source) {
    solid_.reset();
    refusal_.clear();
    for (const Unfolder& unfolder : request_.unfolders) {
      const Row key = named({}, source, unfolder, request_);
      const Row* old = journal_.find(key);
      const bool was_refused = old != nullptr && old->status() == Status::refused;
      if (old == nullptr || was_refused) load(source);
      if (old != nullptr && !(was_refused && solid_)) {
        ++summary.kept;
      } else {
        add_row(source, unfolder);
      }
      summary.gave_up += journal_.find(key)->status() == Status::gave_up ? 1 : 0;
      if (journal_.find(key)->failed()) summary.failed.push_back(*journal_.find(key));
    }
  }

  Summary summary;

 private:
  void tell(const std::string& note) const {
    if (request_.note) request_.note(note);
  }

  void load(const Source& source) {
    if (solid_ || !refusal_.empty()) return;
    try {
      solid_ = source.make();
    } catch (const Error& error) {
      if (!source.size.empty()) throw;
      refusal_ = error.what();
      ++summary.refused;
      tell("refused " + refusal_);
    }
  }

  void add_row(const Source& source, const Unfolder& unfolder) {
    Measurement measured;
    std::string refusal = refusal_;
    try {
      if (solid_) measured = measure(*solid_, unfolder, request_.settings);
    } catch (const Error& error) {
      if (!source.size.empty() || error.kind() != ErrorKind::limit) throw;
      refusal = error.what();
      tell("refused " + source.family + ": " + refusal);
    }
    if (!refusal.empty()) {
      measured.row["status"] = name_of(Status::refused);
      measured.row["cause"] = refusal;
    }
    journal_.add(named(measured.row, source, unfolder, request_));
    ++summary.added;
    summary.declined += measured.row.status() == Status::declined ? 1 : 0;
    if (measured.evaluation.is_worth_keeping() && request_.keep)
      request_.keep(unfolder, *solid_, measured.evaluation);
  }

  const Request& request_;
  Journal journal_;
  std::optional<Solid> solid_;
  std::string refusal_;
};

}  // namespace

Summary run(const Request& request, const std::filesystem::path& path) {
  std::uint64_t total = request.meshes.size();
  for (const Family& family : request.families) {
    for (const int size : request.sizes) check_size(family, size);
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
  return std::move(sweep.summary);
}

}  // namespace orthounfold::sweep
