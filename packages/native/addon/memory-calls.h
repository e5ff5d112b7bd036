// The calls on files that processes share as memory. Each takes the file's number first. A status is `os::kDone`,
// `os::kBusy`, or an error as Node numbers them. src/opened/protocol.ts says what the locks mean.
#pragma once

#include <napi.h>

#include "arguments.h"
#include "thread.h"

namespace memory {

constexpr double kMaxSafeInteger = 0x1p53 - 1;

class FileArguments : public Arguments {
 public:
  explicit FileArguments(const Napi::CallbackInfo& info)
      : Arguments(info), number(Integer(0, 0)), file(ThreadOf(info).memory_files.At(number)) {
    Require(file != nullptr, "There is no such file");
  }

  const int32_t number;
  MemoryFile* const file;
};

inline Napi::Value NumberFor(const Napi::CallbackInfo& info, double value) { return Napi::Number::New(info.Env(), value); }

// openFile(path, create): the file's number, which is higher than any status; or else a status.
inline Napi::Value Open(const Napi::CallbackInfo& info) {
  Arguments arguments(info);
  auto path = arguments.Text(0);
  bool create = arguments.Flag(1);
  if (!arguments.ok()) return {};
  os::File file;
  int status = os::OpenPrivate(path.get(), create, &file);
  if (status != os::kDone) return NumberFor(info, status);
  int number = ThreadOf(info).memory_files.Add(file);
  return arguments.Require(number >= 0, "Too many files are open") ? NumberFor(info, number) : Napi::Value();
}

// closeFile(file): no view of it may be used afterwards.
inline Napi::Value Close(const Napi::CallbackInfo& info) {
  FileArguments arguments(info);
  if (arguments.ok() && arguments.Require(!arguments.file->has_joined, "The file is kept")) {
    ThreadOf(info).memory_files.Close(arguments.number);
  }
  return {};
}

// keepFile(file, path): has the process keep it. Gives a `KeptFiles::Answer`.
inline Napi::Value Keep(const Napi::CallbackInfo& info) {
  FileArguments arguments(info);
  auto path = arguments.Text(1);
  if (!arguments.ok()) return {};
  KeptFiles::Answer answer = KeptFiles::Add(std::move(path), arguments.file->id);
  arguments.file->is_kept |= answer == KeptFiles::kFirst;
  arguments.file->has_joined |= answer <= KeptFiles::kKeptAlready;
  return NumberFor(info, answer);
}

// isFileAt(file, path)
inline Napi::Value IsAt(const Napi::CallbackInfo& info) {
  FileArguments arguments(info);
  auto path = arguments.Text(1);
  if (!arguments.ok()) return {};
  os::FileId named;
  return Napi::Boolean::New(info.Env(), os::IdOfPath(path.get(), &named) == os::kDone && named == arguments.file->id);
}

// tryLockByte(file, byte, shared): a status.
inline Napi::Value TryLockByte(const Napi::CallbackInfo& info) {
  FileArguments arguments(info);
  int32_t byte = arguments.Integer(1, 1);
  bool shared = arguments.Flag(2);
  return arguments.ok() ? NumberFor(info, arguments.file->TryLock(byte, shared)) : Napi::Value();
}

// testByte(file, byte, shared): the status that `tryLockByte` would give.
inline Napi::Value TestByte(const Napi::CallbackInfo& info) {
  FileArguments arguments(info);
  int32_t byte = arguments.Integer(1, 1);
  bool shared = arguments.Flag(2);
  return arguments.ok() ? NumberFor(info, os::TestByte(arguments.file->file, byte, shared)) : Napi::Value();
}

// unlockByte(file, byte)
inline Napi::Value UnlockByte(const Napi::CallbackInfo& info) {
  FileArguments arguments(info);
  int32_t byte = arguments.Integer(1, 1);
  if (arguments.ok()) arguments.file->Unlock(byte);
  return {};
}

// sizeOfFile(file): its bytes, or an error.
inline Napi::Value SizeOf(const Napi::CallbackInfo& info) {
  FileArguments arguments(info);
  return arguments.ok() ? NumberFor(info, os::SizeOf(arguments.file->file)) : Napi::Value();
}

// readFileText(file): the text up to its first zero, or an error.
inline Napi::Value ReadText(const Napi::CallbackInfo& info) {
  FileArguments arguments(info);
  if (!arguments.ok()) return {};
  char text[2048] = {};
  int count = os::ReadStart(arguments.file->file, text, sizeof text - 1);
  return count < 0 ? NumberFor(info, count) : Napi::String::New(info.Env(), text);
}

// rewriteFile(file, text, size): a status.
inline Napi::Value Rewrite(const Napi::CallbackInfo& info) {
  FileArguments arguments(info);
  auto text = arguments.Text(1);
  double size = arguments.Number(2, 1, kMaxSafeInteger);
  if (!arguments.ok() || !arguments.Require(!arguments.file->memory, "The file is mapped")) return {};
  return NumberFor(info, os::Rewrite(arguments.file->file, text.get(), static_cast<int64_t>(size)));
}

// mapFile(file, size): a status.
inline Napi::Value Map(const Napi::CallbackInfo& info) {
  FileArguments arguments(info);
  auto size = static_cast<size_t>(arguments.Number(1, 1, sizeof(size_t) < 8 ? INT32_MAX : kMaxSafeInteger));
  MemoryFile* file = arguments.file;
  if (!arguments.ok() || !arguments.Require(!file->memory, "The file is mapped")) return {};
  int status = os::Map(file->file, size, &file->memory);
  if (status == os::kDone) file->size = size;
  return NumberFor(info, status);
}

// viewFile(file, start, end): an ArrayBuffer over those bytes of the mapping; `undefined` if the runtime forbids that.
inline Napi::Value View(const Napi::CallbackInfo& info) {
  FileArguments arguments(info);
  double size = arguments.ok() ? arguments.file->size : 0;
  auto start = static_cast<size_t>(arguments.Number(1, 0, size - 1));
  auto end = static_cast<size_t>(arguments.Number(2, start + 1, size));
  if (!arguments.ok()) return {};
  napi_value buffer;
  napi_status status =
      napi_create_external_arraybuffer(info.Env(), arguments.file->memory + start, end - start, nullptr, nullptr, &buffer);
  return status == napi_ok ? Napi::Value(info.Env(), buffer) : Napi::Value();
}

// watchWord(file, index, expected, callback): arms the `Watcher` of that word of the mapping. False if it can have none.
inline Napi::Value Watch(const Napi::CallbackInfo& info) {
  FileArguments arguments(info);
  MemoryFile* file = arguments.file;
  int32_t index = arguments.Integer(1, 0, arguments.ok() ? std::min<double>(file->size / 4, INT32_MAX) - 1 : 0);
  int32_t expected = arguments.Integer(2);
  napi_value callback = arguments.Function(3);
  if (!arguments.ok() || !arguments.Require(file->has_joined, "The file is not kept")) return {};
  Watcher* watcher = file->WatcherOf(info.Env(), reinterpret_cast<int32_t*>(file->memory) + index, callback);
  if (watcher) watcher->Arm(expected);
  return Napi::Boolean::New(info.Env(), watcher != nullptr);
}

}  // namespace memory
