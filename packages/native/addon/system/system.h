// All that the addon asks of an operating system. Each system has one file here; posix.cc serves Linux and macOS.
#pragma once

#include <cerrno>
#include <cstddef>
#include <cstdint>

namespace os {

// Keeps the addon in memory after the worker that happened to load it has ended.
void StayLoaded();

// Sleeps while `*word` is `expected`, and may return early. False if the time ran out.
bool Wait(int32_t* word, int32_t expected, int64_t nanoseconds);

// Wakes at least `count` of the threads that sleep on `word`.
void Wake(int32_t* word, int32_t count);

// The same two for a word in a mapped file, between processes. A system that cannot do that naps, and gives false if the
// word is unchanged.
bool WaitShared(int32_t* word, int32_t expected, int64_t nanoseconds);
void WakeShared(int32_t* word, int32_t count);

struct Job {
  void (*run)(void* data);
  void* data;
};

// Runs `other` on a new thread and `own` on this one, and waits for both. Runs neither if there is no thread to be had.
void RunTogether(Job other, Job own);

// Runs `job` on a new thread with a small stack, which nobody joins. False if there is no thread to be had.
bool Start(Job* job);

// The system's id for this thread.
int32_t OwnTask();

// The system may keep only the start of the name.
void NameOwnTask(const char* name);

// Whether the system agreed. `nice` is from -20, the most urgent, to 19.
bool SetNice(int32_t task, int32_t nice);

void YieldCore();

// Milliseconds on a clock that never goes back, and that reads the same in every process.
double Now();

// A descriptor, or a handle.
using File = intptr_t;

// The same by whatever path a file is reached.
struct FileId {
  uint64_t device;
  uint64_t number;

  bool operator==(const FileId& other) const { return device == other.device && number == other.number; }
};

// The calls on files give one of these, or an error as Node numbers them, which is negative.
constexpr int kDone = 0;
constexpr int kBusy = 1;

// Opens a file so that it can be locked, and makes it if it is missing. No child process inherits it.
int Open(const char* path, bool for_writing, File* file);

// Never waits. NFS gives `kNeedsWriting` for an exclusive lock on a file that is not open for writing.
constexpr int kNeedsWriting = -EBADF;
int TryLock(File file, bool shared);

void Unlock(File file);
void Close(File file);

int IdOfFile(File file, FileId* id);
int IdOfPath(const char* path, FileId* id);

// Opens a plain file of this user's for reading and writing, and follows no link. With `create`, a missing one is made,
// for this user alone. No child process inherits it.
int OpenPrivate(const char* path, bool create, File* file);

// Locks on numbered bytes, which keep nobody from reading or writing. They belong to the open file, so two that are open
// in one process exclude each other. None of these waits.
int TryLockByte(File file, int32_t byte, bool shared);
void UnlockByte(File file, int32_t byte);
// `kBusy` if another open file's lock would refuse this one.
int TestByte(File file, int32_t byte, bool shared);

// These two give a number of bytes, or a negative error.
int64_t SizeOf(File file);
int ReadStart(File file, char* bytes, int size);

// Makes the file `start` followed by zeros, with every page backed. At any instant it is empty, or begins as `start` does.
int Rewrite(File file, const char* start, int64_t size);

int Map(File file, size_t size, char** memory);
void Unmap(char* memory, size_t size);

}  // namespace os
