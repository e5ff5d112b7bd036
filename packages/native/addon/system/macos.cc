#include <dlfcn.h>
#include <pthread.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "system.h"

// What libc++ waits with. Every macOS has them, but no header declares them.
extern "C" int __ulock_wait(uint32_t operation, void* address, uint64_t value, uint32_t microseconds);
extern "C" int __ulock_wake(uint32_t operation, void* address, uint64_t value);

namespace os {
namespace {

constexpr uint32_t kWakeAll = 0x100;
constexpr uint32_t kMachAbsoluteTime = 32;

// Who can reach a word, as each form of the calls says it.
struct Reach {
  uint32_t operation;
  uint32_t flags;
};
constexpr Reach kThreads{1, 0};
constexpr Reach kProcesses{3, 1};

// The public form of those calls, from macOS 14.4 on. They are looked up, so that one binary serves older systems too.
struct {
  int (*wait)(void* address, uint64_t value, size_t size, uint32_t flags, uint32_t clock, uint64_t nanoseconds);
  int (*wake_any)(void* address, size_t size, uint32_t flags);
  int (*wake_all)(void* address, size_t size, uint32_t flags);
} os_sync;

template <typename Function>
bool Find(Function* function, const char* name) {
  *function = reinterpret_cast<Function>(dlsym(RTLD_DEFAULT, name));
  return *function != nullptr;
}

const bool has_os_sync = Find(&os_sync.wait, "os_sync_wait_on_address_with_timeout") &&
                         Find(&os_sync.wake_any, "os_sync_wake_by_address_any") &&
                         Find(&os_sync.wake_all, "os_sync_wake_by_address_all");

bool WaitIn(Reach reach, int32_t* word, int32_t expected, int64_t nanoseconds) {
  // The kernel compares 64 bits, so the sign must not spread.
  uint64_t value = static_cast<uint32_t>(expected);
  // A timeout of zero is an error to the one call, and for ever to the other.
  nanoseconds = std::max<int64_t>(nanoseconds, 1);
  if (has_os_sync) {
    return os_sync.wait(word, value, 4, reach.flags, kMachAbsoluteTime, nanoseconds) >= 0 || errno != ETIMEDOUT;
  }

  int64_t microseconds = (nanoseconds + 999) / 1000;
  bool is_cut_short = microseconds > UINT32_MAX;
  int result = __ulock_wait(reach.operation, word, value, is_cut_short ? UINT32_MAX : microseconds);
  return result >= 0 || errno != ETIMEDOUT || is_cut_short;
}

void WakeIn(Reach reach, int32_t* word, int32_t count) {
  int result;
  do {
    result = has_os_sync ? (count == 1 ? os_sync.wake_any : os_sync.wake_all)(word, 4, reach.flags)
                         : __ulock_wake(reach.operation | (count == 1 ? 0 : kWakeAll), word, 0);
  } while (result < 0 && errno == EINTR);
}

}  // namespace

void StayLoaded() {
  Dl_info self;
  if (dladdr(&os_sync, &self) != 0) dlopen(self.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}

bool Wait(int32_t* word, int32_t expected, int64_t nanoseconds) { return WaitIn(kThreads, word, expected, nanoseconds); }
void Wake(int32_t* word, int32_t count) { WakeIn(kThreads, word, count); }

bool WaitShared(int32_t* word, int32_t expected, int64_t nanoseconds) {
  return WaitIn(kProcesses, word, expected, nanoseconds);
}

void WakeShared(int32_t* word, int32_t count) { WakeIn(kProcesses, word, count); }

int32_t OwnTask() { return pthread_mach_thread_np(pthread_self()); }

void NameOwnTask(const char* name) {
  // A longer one would be refused whole.
  char start[64];
  strlcpy(start, name, sizeof start);
  pthread_setname_np(start);
}

// macOS schedules by classes of service, which no thread can set for another.
bool SetNice(int32_t, int32_t) { return false; }

}  // namespace os
