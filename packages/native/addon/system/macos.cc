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

constexpr uint32_t kCompareAndWait = 1;
constexpr uint32_t kWakeAll = 0x100;
constexpr uint32_t kMachAbsoluteTime = 32;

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

}  // namespace

void StayLoaded() {
  Dl_info self;
  if (dladdr(&os_sync, &self) != 0) dlopen(self.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}

bool Wait(int32_t* word, int32_t expected, int64_t nanoseconds) {
  // The kernel compares 64 bits, so the sign must not spread.
  uint64_t value = static_cast<uint32_t>(expected);
  // A timeout of zero is an error to the one call, and for ever to the other.
  nanoseconds = std::max<int64_t>(nanoseconds, 1);
  if (has_os_sync) return os_sync.wait(word, value, 4, 0, kMachAbsoluteTime, nanoseconds) >= 0 || errno != ETIMEDOUT;

  int64_t microseconds = (nanoseconds + 999) / 1000;
  bool is_cut_short = microseconds > UINT32_MAX;
  int result = __ulock_wait(kCompareAndWait, word, value, is_cut_short ? UINT32_MAX : microseconds);
  return result >= 0 || errno != ETIMEDOUT || is_cut_short;
}

void Wake(int32_t* word, int32_t count) {
  int result;
  do {
    result = has_os_sync ? (count == 1 ? os_sync.wake_any : os_sync.wake_all)(word, 4, 0)
                         : __ulock_wake(kCompareAndWait | (count == 1 ? 0 : kWakeAll), word, 0);
  } while (result < 0 && errno == EINTR);
}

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
