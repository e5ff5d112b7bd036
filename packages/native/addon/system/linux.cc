#include <linux/futex.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <ctime>

#include "system.h"

namespace os {

// The linker sees to it, with `-z nodelete`.
void StayLoaded() {}

static bool FutexWait(int operation, int32_t* word, int32_t expected, int64_t nanoseconds) {
  timespec timeout{static_cast<time_t>(nanoseconds / 1'000'000'000), static_cast<long>(nanoseconds % 1'000'000'000)};
  return syscall(SYS_futex, word, operation, expected, &timeout) == 0 || errno != ETIMEDOUT;
}

bool Wait(int32_t* word, int32_t expected, int64_t nanoseconds) {
  return FutexWait(FUTEX_WAIT_PRIVATE, word, expected, nanoseconds);
}

bool WaitShared(int32_t* word, int32_t expected, int64_t nanoseconds) {
  return FutexWait(FUTEX_WAIT, word, expected, nanoseconds);
}

void Wake(int32_t* word, int32_t count) { syscall(SYS_futex, word, FUTEX_WAKE_PRIVATE, count); }

void WakeShared(int32_t* word, int32_t count) { syscall(SYS_futex, word, FUTEX_WAKE, count); }

int32_t OwnTask() { return syscall(SYS_gettid); }

void NameOwnTask(const char* name) { prctl(PR_SET_NAME, name); }

bool SetNice(int32_t task, int32_t nice) { return setpriority(PRIO_PROCESS, task, nice) == 0; }

}  // namespace os
