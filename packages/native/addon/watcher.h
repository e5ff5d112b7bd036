#pragma once

#include <napi.h>

#include <atomic>
#include <climits>

#include "system/system.h"

// A thread that sleeps on one word of a mapped file for an event loop, which must not sleep itself. Each time that it is
// armed, it waits for the word to change, and then has the loop call a function. It keeps no loop alive.
class Watcher {
 public:
  // Null if the system has no thread to give. It lives until the JavaScript thread ends.
  static Watcher* Start(napi_env env, int32_t* word, napi_value callback) {
    napi_value name;
    napi_threadsafe_function call;
    if (napi_create_string_utf8(env, "HeddleWatcher", NAPI_AUTO_LENGTH, &name) != napi_ok ||
        napi_create_threadsafe_function(env, callback, nullptr, name, 0, 1, nullptr, nullptr, nullptr, nullptr, &call) !=
            napi_ok) {
      return nullptr;
    }
    napi_unref_threadsafe_function(env, call);
    auto* watcher = new Watcher(word, call);
    if (!os::Start(&watcher->job_)) {
      napi_release_threadsafe_function(call, napi_tsfn_release);
      delete watcher;
      return nullptr;
    }
    // Hooks run newest first, so the thread stops before its function is destroyed, and before its word is unmapped.
    napi_add_env_cleanup_hook(env, Stop, watcher);
    return watcher;
  }

  // Not again before the call that this leads to.
  void Arm(int32_t expected) {
    expected_ = expected;
    __atomic_add_fetch(&requests_, 1, __ATOMIC_SEQ_CST);
    os::Wake(&requests_, 1);
  }

 private:
  static constexpr int64_t kDay = 86'400'000'000'000;

  Watcher(int32_t* word, napi_threadsafe_function call) : word_(word), call_(call) {}

  static void Run(void* data) {
    auto* self = static_cast<Watcher*>(data);
    for (int32_t served = 0; self->AwaitRequest(&served) && self->AwaitChange();) {
      napi_call_threadsafe_function(self->call_, nullptr, napi_tsfn_nonblocking);
    }
    self->has_stopped_ = true;
  }

  static void Stop(void* data) {
    auto* self = static_cast<Watcher*>(data);
    self->is_stopping_ = true;
    self->Arm(0);
    // A wake can come just before the sleep that it is meant for. Other sleepers on the word take it as a spurious one.
    for (; !self->has_stopped_; os::YieldCore()) os::WakeShared(self->word_, INT32_MAX);
    delete self;
  }

  // These two give false once it is time to stop.

  bool AwaitRequest(int32_t* served) {
    int32_t before = *served;
    while ((*served = __atomic_load_n(&requests_, __ATOMIC_SEQ_CST)) == before) os::Wait(&requests_, before, kDay);
    return !is_stopping_;
  }

  bool AwaitChange() {
    int32_t expected = expected_;
    while (!is_stopping_ && __atomic_load_n(word_, __ATOMIC_SEQ_CST) == expected) os::WaitShared(word_, expected, kDay);
    return !is_stopping_;
  }

  int32_t* const word_;
  const napi_threadsafe_function call_;
  os::Job job_{Run, this};
  int32_t requests_ = 0;
  std::atomic<int32_t> expected_{0};
  std::atomic<bool> is_stopping_{false};
  std::atomic<bool> has_stopped_{false};
};
