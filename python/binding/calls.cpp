#include "python/binding/calls.hpp"

#include <chrono>
#include <exception>
#include <filesystem>
#include <limits>
#include <thread>
#include <utility>

#include "orthounfold/core/names.hpp"
#include "orthounfold/io/text/text.hpp"

namespace orthounfold::python {
namespace {

using Clock = std::chrono::steady_clock;

/// Taking the lock can mean a wait for another thread, so it is done seldom.
constexpr std::chrono::milliseconds between_looks(50);

thread_local Clock::time_point next_look;
thread_local PyThreadState* unlocked_state = nullptr;

void take_lock() {
  try {
    PyEval_RestoreThread(unlocked_state);
  } catch (...) {
    wait_for_exit();
  }
}

void look_for_signals() {
  if (Clock::now() < next_look) return;
  const Relocked lock;
  next_look = Clock::now() + between_looks;
  if (PyErr_CheckSignals() != 0) throw py::error_already_set();
}

void set_error(const char* class_name, std::string_view message, std::string_view kind,
               std::string_view place) {
  const py::object type = value_class(class_name);
  const py::object error = type(to_python(message), to_python(kind),
                                place.empty() ? py::object(py::none()) : to_python(place));
  PyErr_SetObject(type.ptr(), error.ptr());
}

}  // namespace

void wait_for_exit() {
  while (true) std::this_thread::sleep_for(std::chrono::hours(1));
}

Relocked::Relocked() { take_lock(); }

Unlocked::Unlocked()
    : outer_(std::exchange(detail::gauge, &gauge_)),
      outer_state_(std::exchange(unlocked_state, PyEval_SaveThread())) {
  gauge_.checkpoint = look_for_signals;
}

Unlocked::~Unlocked() {
  take_lock();
  unlocked_state = outer_state_;
  detail::gauge = outer_;
}

py::object value_class(const char* name) {
  return py::module_::import("orthounfold._values").attr(name);
}

py::str to_python(std::string_view text) { return {detail::valid_utf8(text)}; }

// By way of bytes, since Python refuses to read a decimal of more than a few thousand digits.
py::object to_python(const BigInt& number) {
  if (abs(number) <= std::numeric_limits<std::int64_t>::max())
    return py::int_(number.convert_to<std::int64_t>());
  std::vector<unsigned char> bytes;
  export_bits(number, std::back_inserter(bytes), 8);
  const py::object size =
      py::type::of(py::int_())
          .attr("from_bytes")(py::bytes(std::string(bytes.begin(), bytes.end())), "big");
  return number < 0 ? -size : size;
}

void warn(const std::vector<std::string>& notes) {
  for (const std::string& note : notes)
    py::module_::import("warnings").attr("warn")(to_python(note), value_class("Note"));
}

void raise_error(const char* class_name, std::string_view message, std::string_view kind) {
  set_error(class_name, message, kind, "");
  throw py::error_already_set();
}

void translate_errors() {
  // NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11's signature.
  py::register_local_exception_translator([](std::exception_ptr thrown) {
    try {
      if (thrown) std::rethrow_exception(thrown);
    } catch (const Error& error) {
      set_error("Error", error.what(), detail::name_of_kind(error.kind()), error.place());
    } catch (const std::filesystem::filesystem_error& error) {
      set_error("Error", error.what(), "io", "");
    }
  });
}

}  // namespace orthounfold::python
