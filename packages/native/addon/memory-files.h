#pragma once

#include <algorithm>
#include <atomic>
#include <cstring>
#include <memory>

#include "system/system.h"
#include "watcher.h"

// The most files that a process keeps. It is `MAX_OPENED` in src/opened/errors.ts.
constexpr int kMostKept = 1024;

// The files that the process has opened as shared memory. For each, one open file with its shared lock is never closed.
class KeptFiles {
 public:
  enum Answer { kFirst, kKeptAlready, kReplaced, kTooMany };

  static Answer Add(std::unique_ptr<char[]> path, os::FileId id) {
    // A thread cannot be terminated inside a native call, so this lock has no holder that could die.
    while (is_locked_.exchange(true)) os::YieldCore();
    Answer answer = Find(path.get(), id);
    if (answer == kFirst) kept_[count_++] = {path.release(), id};
    is_locked_ = false;
    return answer;
  }

 private:
  static Answer Find(const char* path, os::FileId id) {
    for (int i = 0; i < count_; i++) {
      if (strcmp(kept_[i].path, path) == 0) return kept_[i].id == id ? kKeptAlready : kReplaced;
    }
    return count_ < kMostKept ? kFirst : kTooMany;
  }

  struct Kept {
    const char* path;
    os::FileId id;
  };

  static inline std::atomic<bool> is_locked_;
  static inline Kept kept_[kMostKept];
  static inline int count_;
};

// One thread's use of a file of shared memory. Its exclusive locks and its mapping end with the thread.
struct MemoryFile {
  os::File file;
  os::FileId id{};
  char* memory = nullptr;
  size_t size = 0;
  // Once it has joined, JavaScript and watchers may use the memory for as long as the thread lives.
  bool has_joined = false;
  bool is_kept = false;
  // The bytes that it has locked exclusively, or 0. There are at most two: the gate, and the member's own.
  int32_t locked[2] = {};

  struct Watched {
    int32_t* word;
    Watcher* watcher;
    std::unique_ptr<Watched> next;
  };
  std::unique_ptr<Watched> watched;

  explicit MemoryFile(os::File opened) : file(opened) { os::IdOfFile(file, &id); }
  MemoryFile(const MemoryFile&) = delete;

  ~MemoryFile() {
    if (memory) os::Unmap(memory, size);
    UnlockAll();
    if (!is_kept) os::Close(file);
  }

  int TryLock(int32_t byte, bool shared) {
    if (shared) return os::TryLockByte(file, byte, true);
    int32_t* free = std::find(locked, std::end(locked), 0);
    int result = free == std::end(locked) ? os::kBusy : os::TryLockByte(file, byte, false);
    if (result == os::kDone) *free = byte;
    return result;
  }

  // Starts one if the word has none, which then calls `callback` for good. Null if the system has no thread to give.
  Watcher* WatcherOf(napi_env env, int32_t* word, napi_value callback) {
    for (Watched* each = watched.get(); each; each = each->next.get()) {
      if (each->word == word) return each->watcher;
    }
    Watcher* watcher = Watcher::Start(env, word, callback);
    if (watcher) watched.reset(new Watched{word, watcher, std::move(watched)});
    return watcher;
  }

  void Unlock(int32_t byte) {
    os::UnlockByte(file, byte);
    std::replace(locked, std::end(locked), byte, 0);
  }

  void UnlockAll() {
    for (int32_t byte : locked) {
      if (byte != 0) Unlock(byte);
    }
  }
};

// One thread's files of shared memory, by the numbers that JavaScript knows them by.
class MemoryFiles {
 public:
  MemoryFiles() = default;
  MemoryFiles(const MemoryFiles&) = delete;

  ~MemoryFiles() {
    for (int number = kFirst; number < used_; number++) delete files_[number];
  }

  // The file's number; or -1, having closed it, if the thread has too many.
  int Add(os::File file) {
    if (!files_) files_ = std::make_unique<MemoryFile*[]>(kMostOpen);
    int number = std::find(&files_[kFirst], &files_[0] + used_, nullptr) - &files_[0];
    if (number == kMostOpen) {
      os::Close(file);
      return -1;
    }
    used_ = std::max(used_, number + 1);
    files_[number] = new MemoryFile(file);
    return number;
  }

  // Null if there is no such file.
  MemoryFile* At(int number) const { return number >= kFirst && number < used_ ? files_[number] : nullptr; }

  void Close(int number) {
    delete files_[number];
    files_[number] = nullptr;
  }

  void UnlockAll() {
    for (int number = kFirst; number < used_; number++) {
      if (files_[number]) files_[number]->UnlockAll();
    }
  }

 private:
  // No number can be taken for a status.
  static constexpr int kFirst = os::kBusy + 1;
  // Room for those that are kept, and for others that are being opened or swept.
  static constexpr int kMostOpen = 2 * kMostKept;

  std::unique_ptr<MemoryFile*[]> files_;
  int used_ = kFirst;
};
