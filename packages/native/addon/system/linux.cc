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

bool Wait(int32_t* word, int32_t expected, int64_t nanoseconds) {
  timespec timeout{static_cast<time_t>(nanoseconds / 1'000'000'000), static_cast<long>(nanoseconds % 1'000'000'000)};
  return syscall(SYS_futex, word, FUTEX_WAIT_PRIVATE, expected, &timeout) == 0 || errno != ETIMEDOUT;
}

void Wake(int32_t* word, int32_t count) { syscall(SYS_futex, word, FUTEX_WAKE_PRIVATE, count); }

int32_t OwnTask() { return syscall(SYS_gettid); }

void NameOwnTask(const char* name) { prctl(PR_SET_NAME, name); }

bool SetNice(int32_t task, int32_t nice) { return setpriority(PRIO_PROCESS, task, nice) == 0; }

}  // namespace os
