#pragma once

#include <napi.h>

#include <cstdint>
#include <memory>

// Reads a call's arguments. The first bad one throws in JavaScript and turns `ok()` false.
class Arguments {
 public:
  explicit Arguments(const Napi::CallbackInfo& info) : info_(info) {}

  bool ok() const { return ok_; }

  double Number(size_t at, double min, double max) {
    if (!info_[at].IsNumber()) return Refuse<Napi::TypeError>("Expected a number");
    double value = info_[at].As<Napi::Number>().DoubleValue();
    return value >= min && value <= max ? value : Refuse<Napi::RangeError>("A number is out of range");
  }

  int32_t Integer(size_t at, double min = INT32_MIN, double max = INT32_MAX) {
    double value = Number(at, min, max);
    auto integer = static_cast<int32_t>(value);
    return integer == value ? integer : Refuse<Napi::RangeError>("Expected an integer");
  }

  // An Int32Array is always aligned, and a detached one is empty.
  int32_t* Array(size_t at, size_t* length) {
    napi_typedarray_type type;
    void* data = nullptr;
    *length = 0;
    if (!info_[at].IsTypedArray() ||
        napi_get_typedarray_info(info_.Env(), info_[at], &type, length, &data, nullptr, nullptr) != napi_ok ||
        type != napi_int32_array) {
      Refuse<Napi::TypeError>("Expected an Int32Array");
    } else if (*length == 0) {
      Refuse<Napi::RangeError>("The Int32Array is empty or detached");
    }
    return static_cast<int32_t*>(data);
  }

  // For memory that is touched after the call has returned: only shared memory can never be detached or shrunk.
  int32_t* SharedArray(size_t at, size_t* length) {
    int32_t* words = Array(at, length);
    if (ok_ && info_[at].As<Napi::TypedArray>().ArrayBuffer().IsArrayBuffer()) {
      Refuse<Napi::TypeError>("Expected an Int32Array on a SharedArrayBuffer");
    }
    return words;
  }

  // An Int32Array followed by an index into it.
  int32_t* Word(size_t at) {
    size_t length;
    int32_t* words = Array(at, &length);
    int32_t index = Integer(at + 1, 0, length <= INT32_MAX ? length - 1.0 : INT32_MAX);
    return ok_ ? words + index : nullptr;
  }

  bool Flag(size_t at) {
    return info_[at].IsBoolean() ? info_[at].As<Napi::Boolean>().Value() : Refuse<Napi::TypeError>("Expected a boolean");
  }

  napi_value Function(size_t at) {
    if (!info_[at].IsFunction()) Refuse<Napi::TypeError>("Expected a function");
    return info_[at];
  }

  // For what the arguments must satisfy together. Gives `ok()`.
  bool Require(bool condition, const char* message) {
    if (!condition) Refuse<Napi::RangeError>(message);
    return ok_;
  }

  // As UTF-8, with a zero at its end.
  std::unique_ptr<char[]> Text(size_t at) {
    size_t length;
    if (napi_get_value_string_utf8(info_.Env(), info_[at], nullptr, 0, &length) != napi_ok) {
      Refuse<Napi::TypeError>("Expected a string");
      return nullptr;
    }
    auto text = std::make_unique<char[]>(length + 1);
    napi_get_value_string_utf8(info_.Env(), info_[at], text.get(), length + 1, &length);
    return text;
  }

 private:
  template <typename Error>
  int Refuse(const char* message) {
    if (ok_) Error::New(info_.Env(), message).ThrowAsJavaScriptException();
    ok_ = false;
    return 0;
  }

  const Napi::CallbackInfo& info_;
  bool ok_ = true;
};
