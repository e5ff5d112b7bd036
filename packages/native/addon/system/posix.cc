// What Linux and macOS do alike.
#include <fcntl.h>
#include <pthread.h>
#include <sched.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/syscall.h>
#endif

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <ctime>

#include "system.h"

// macOS has had these since 10.13, and its headers only since 14.
#if defined(__APPLE__) && !defined(F_OFD_SETLK)
#define F_OFD_SETLK 90
#define F_OFD_GETLK 92
#endif

namespace os {
namespace {

template <typename Call>
int Uninterrupted(Call call) {
  int result;
  do result = call();
  while (result < 0 && errno == EINTR);
  return result;
}

// glibc has had functions of these names only since 2.33, and on these processors its structure is the kernel's.
#if defined(__linux__) && defined(__LP64__) && (defined(__x86_64__) || defined(__aarch64__))
int StatFile(int file, struct stat* status) { return syscall(SYS_fstat, file, status); }
int StatPath(const char* path, struct stat* status) { return syscall(SYS_newfstatat, AT_FDCWD, path, status, 0); }
#else
int StatFile(int file, struct stat* status) { return fstat(file, status); }
int StatPath(const char* path, struct stat* status) { return stat(path, status); }
#endif

template <typename Stat>
int IdBy(Stat stat, FileId* id) {
  struct stat status;
  if (Uninterrupted([&] { return stat(&status); }) < 0) return -errno;
  *id = {static_cast<uint64_t>(status.st_dev), status.st_ino};
  return kDone;
}

void* RunJob(void* job) {
  static_cast<Job*>(job)->run(static_cast<Job*>(job)->data);
  return nullptr;
}

// Gives the type that the system leaves in its answer, or an error.
int ControlLock(File file, int command, int32_t byte, short type) {
  struct flock lock {};
  lock.l_type = type;
  lock.l_whence = SEEK_SET;
  lock.l_start = byte;
  lock.l_len = 1;
  return Uninterrupted([&] { return fcntl(file, command, &lock); }) < 0 ? -errno : lock.l_type;
}

int WriteAt(File file, int64_t at, const char* bytes, int size) {
  for (int done = 0, count; done < size; done += count) {
    count = Uninterrupted([&] { return pwrite(file, bytes + done, size - done, at + done); });
    if (count < 0) return -errno;
  }
  return kDone;
}

// Extends the file with zeros that have pages behind them, as those of `ftruncate` do not.
int Extend(File file, int64_t from, int64_t to) {
#if defined(__linux__) && defined(__LP64__)
  if (Uninterrupted([&] { return syscall(SYS_fallocate, file, 0, from, to - from); }) == 0) return kDone;
  if (errno != EOPNOTSUPP && errno != ENOSYS) return -errno;
#endif
  static char zeros[1 << 16];
  int result = kDone;
  for (; from < to && result == kDone; from += sizeof zeros) {
    result = WriteAt(file, from, zeros, std::min<int64_t>(sizeof zeros, to - from));
  }
  return result;
}

}  // namespace

void RunTogether(Job other, Job own) {
  pthread_t thread;
  if (pthread_create(&thread, nullptr, RunJob, &other) != 0) return;
  own.run(own.data);
  pthread_join(thread, nullptr);
}

bool Start(Job* job) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, 256 << 10);
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  pthread_t thread;
  int result = pthread_create(&thread, &attributes, RunJob, job);
  pthread_attr_destroy(&attributes);
  return result == 0;
}

void YieldCore() { sched_yield(); }

double Now() {
  timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

int Open(const char* path, bool for_writing, File* file) {
  // Without O_NONBLOCK, opening a named pipe would wait.
  int flags = (for_writing ? O_RDWR : O_RDONLY) | O_CLOEXEC | O_NOCTTY | O_NONBLOCK;
  // O_CREAT is refused for a folder, and for another user's file in /tmp, so it comes second.
  *file = Uninterrupted([&] { return open(path, flags); });
  if (*file < 0 && errno == ENOENT) *file = Uninterrupted([&] { return open(path, flags | O_CREAT, 0666); });
  if (*file >= 0) return kDone;
  return errno == EWOULDBLOCK ? kBusy : -errno;  // A file server has a lease on it.
}

int TryLock(File file, bool shared) {
  if (Uninterrupted([&] { return flock(file, (shared ? LOCK_SH : LOCK_EX) | LOCK_NB); }) == 0) return kDone;
  return errno == EWOULDBLOCK ? kBusy : -errno;
}

// Closing is not enough: a child that is between fork and exec still has a copy of the descriptor.
void Unlock(File file) {
  Uninterrupted([&] { return flock(file, LOCK_UN); });
}

void Close(File file) { close(file); }

int IdOfFile(File file, FileId* id) {
  return IdBy([&](struct stat* status) { return StatFile(file, status); }, id);
}

int IdOfPath(const char* path, FileId* id) {
  return IdBy([&](struct stat* status) { return StatPath(path, status); }, id);
}

int OpenPrivate(const char* path, bool create, File* file) {
  int flags = O_RDWR | O_CLOEXEC | O_NOCTTY | O_NONBLOCK | O_NOFOLLOW | (create ? O_CREAT : 0);
  *file = Uninterrupted([&] { return open(path, flags, 0600); });
  if (*file < 0) return -errno;
  struct stat status;
  if (StatFile(*file, &status) == 0 && S_ISREG(status.st_mode) && status.st_uid == geteuid()) return kDone;
  close(*file);
  return -EPERM;
}

int TryLockByte(File file, int32_t byte, bool shared) {
  int result = ControlLock(file, F_OFD_SETLK, byte, shared ? F_RDLCK : F_WRLCK);
  return result >= 0 ? kDone : result == -EAGAIN || result == -EACCES ? kBusy : result;
}

void UnlockByte(File file, int32_t byte) { ControlLock(file, F_OFD_SETLK, byte, F_UNLCK); }

int TestByte(File file, int32_t byte, bool shared) {
  int result = ControlLock(file, F_OFD_GETLK, byte, shared ? F_RDLCK : F_WRLCK);
  return result < 0 ? result : result == F_UNLCK ? kDone : kBusy;
}

int64_t SizeOf(File file) {
  struct stat status;
  return StatFile(file, &status) < 0 ? -errno : status.st_size;
}

int ReadStart(File file, char* bytes, int size) {
  int count = Uninterrupted([&] { return pread(file, bytes, size, 0); });
  return count < 0 ? -errno : count;
}

int Rewrite(File file, const char* start, int64_t size) {
  if (Uninterrupted([&] { return ftruncate(file, 0); }) < 0) return -errno;
  int length = strlen(start);
  int result = WriteAt(file, 0, start, length);
  return result == kDone && size > length ? Extend(file, length, size) : result;
}

int Map(File file, size_t size, char** memory) {
  void* mapped = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  if (mapped == MAP_FAILED) return -errno;
  *memory = static_cast<char*>(mapped);
  return kDone;
}

void Unmap(char* memory, size_t size) { munmap(memory, size); }

}  // namespace os
