#include <windows.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>

#include "system.h"

namespace os {
namespace {

// Text as Windows takes it. It is null if memory has run out.
class Wide {
 public:
  explicit Wide(const char* text) {
    int length = MultiByteToWideChar(CP_UTF8, 0, text, -1, nullptr, 0);
    text_ = static_cast<wchar_t*>(malloc(length * sizeof(wchar_t)));
    if (text_) MultiByteToWideChar(CP_UTF8, 0, text, -1, text_, length);
  }
  Wide(const Wide&) = delete;
  ~Wide() { free(text_); }

  operator const wchar_t*() const { return text_; }

 private:
  wchar_t* text_;
};

constexpr int kNotPermitted = -4048;  // EPERM
constexpr int kUnknownError = -4094;

// It is looked up as the addon loads, since a lookup could itself change the answer.
ULONG(WINAPI* last_status)();

HANDLE HandleOf(File file) { return reinterpret_cast<HANDLE>(file); }

// Windows refuses to open a file that is being deleted with the same error as one that is forbidden. Its kernel's differs.
bool WasDeletePending() {
  constexpr ULONG kDeletePending = 0xC0000056;
  return last_status && last_status() == kDeletePending;
}

int LastError() {
  switch (GetLastError()) {
    case ERROR_LOCK_VIOLATION:
    case ERROR_SHARING_VIOLATION:  // Another program has opened the file for itself alone.
    case ERROR_USER_MAPPED_FILE:   // A process that has ended still has it mapped.
    case ERROR_DELETE_PENDING:
      return kBusy;
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_NAME:
    case ERROR_INVALID_DRIVE:
    case ERROR_BAD_PATHNAME:
    case ERROR_DIRECTORY:
      return -4058;  // ENOENT
    case ERROR_ACCESS_DENIED:
      return WasDeletePending() ? kBusy : kNotPermitted;
    case ERROR_WRITE_PROTECT:
      return -4043;  // EROFS
    case ERROR_DISK_FULL:
      return -4055;  // ENOSPC
    case ERROR_NOT_ENOUGH_MEMORY:
    case ERROR_COMMITMENT_LIMIT:
      return -4057;  // ENOMEM
    case ERROR_TOO_MANY_OPEN_FILES:
      return -4066;  // EMFILE
    case ERROR_FILENAME_EXCED_RANGE:
      return -4064;  // ENAMETOOLONG
    case ERROR_INVALID_FUNCTION:
    case ERROR_NOT_SUPPORTED:
      return -4049;  // ENOTSUP
    default:
      return kUnknownError;
  }
}

// Others may still read, write, rename and remove it.
int OpenShared(const char* path, DWORD access, DWORD disposition, File* file, DWORD flags = FILE_ATTRIBUTE_NORMAL) {
  Wide wide(path);
  constexpr DWORD kSharing = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
  HANDLE handle = CreateFileW(wide, access, kSharing, nullptr, disposition, flags, nullptr);
  *file = reinterpret_cast<File>(handle);
  return handle == INVALID_HANDLE_VALUE ? LastError() : kDone;
}

// Windows forbids others to read or write what is locked, so locks are on bytes that no file has: from number 2^62 on.
OVERLAPPED FarByte(int32_t byte) {
  OVERLAPPED place{};
  place.Offset = byte;
  place.OffsetHigh = 1 << 30;
  return place;
}

int Resize(File file, int64_t size) {
  FILE_END_OF_FILE_INFO end{};
  end.EndOfFile.QuadPart = size;
  return SetFileInformationByHandle(HandleOf(file), FileEndOfFileInfo, &end, sizeof end) ? kDone : LastError();
}

// An ordinary sleep lasts until the system's next tick, which can be 16 ms away.
void Nap(int64_t nanoseconds) {
  constexpr DWORD kHighResolution = 2;
  LARGE_INTEGER due;
  due.QuadPart = -(nanoseconds / 100 + 1);
  HANDLE timer = CreateWaitableTimerExW(nullptr, nullptr, kHighResolution, TIMER_ALL_ACCESS);
  if (timer && SetWaitableTimer(timer, &due, 0, nullptr, nullptr, FALSE)) WaitForSingleObject(timer, INFINITE);
  else Sleep(1);
  if (timer) CloseHandle(timer);
}

DWORD WINAPI RunJob(void* job) {
  static_cast<Job*>(job)->run(static_cast<Job*>(job)->data);
  return 0;
}

}  // namespace

void StayLoaded() {
  static const wchar_t inside = 0;
  HMODULE self;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN, &inside, &self);
  auto* found = reinterpret_cast<void*>(GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "RtlGetLastNtStatus"));
  last_status = reinterpret_cast<decltype(last_status)>(found);
}

bool Wait(int32_t* word, int32_t expected, int64_t nanoseconds) {
  // Rounded up, or a wait for less than a millisecond would spin.
  auto milliseconds = static_cast<DWORD>((nanoseconds + 999'999) / 1'000'000);
  return WaitOnAddress(word, &expected, sizeof expected, milliseconds) || GetLastError() != ERROR_TIMEOUT;
}

void Wake(int32_t* word, int32_t count) {
  if (count == 1) WakeByAddressSingle(word);
  else WakeByAddressAll(word);
}

// `WaitOnAddress` does not cross processes.
bool WaitShared(int32_t* word, int32_t expected, int64_t nanoseconds) {
  constexpr int64_t kNap = 2'000'000;
  if (__atomic_load_n(word, __ATOMIC_SEQ_CST) == expected) Nap(std::min(nanoseconds, kNap));
  return __atomic_load_n(word, __ATOMIC_SEQ_CST) != expected;
}

void WakeShared(int32_t*, int32_t) {}

bool Start(Job* job) {
  HANDLE thread = CreateThread(nullptr, 256 << 10, RunJob, job, STACK_SIZE_PARAM_IS_A_RESERVATION, nullptr);
  return thread && CloseHandle(thread);
}

void RunTogether(Job other, Job own) {
  HANDLE thread = CreateThread(nullptr, 0, RunJob, &other, 0, nullptr);
  if (!thread) return;
  own.run(own.data);
  WaitForSingleObject(thread, INFINITE);
  CloseHandle(thread);
}

int32_t OwnTask() { return GetCurrentThreadId(); }

void NameOwnTask(const char* name) {
  // Windows Server 2016 gives it only to those who look it up.
  auto* found = reinterpret_cast<void*>(GetProcAddress(GetModuleHandleW(L"kernelbase.dll"), "SetThreadDescription"));
  if (found) reinterpret_cast<HRESULT (*)(HANDLE, const wchar_t*)>(found)(GetCurrentThread(), Wide(name));
}

bool SetNice(int32_t task, int32_t nice) {
  int priority = nice > 0     ? THREAD_PRIORITY_BELOW_NORMAL
                 : nice == 0  ? THREAD_PRIORITY_NORMAL
                 : nice > -10 ? THREAD_PRIORITY_ABOVE_NORMAL
                              : THREAD_PRIORITY_HIGHEST;
  HANDLE thread = OpenThread(THREAD_SET_INFORMATION | THREAD_QUERY_INFORMATION, FALSE, task);
  if (!thread) return false;
  // The id of a thread that has just ended may be another process's by now.
  bool agreed = GetProcessIdOfThread(thread) == GetCurrentProcessId() && SetThreadPriority(thread, priority);
  CloseHandle(thread);
  return agreed;
}

void YieldCore() { SwitchToThread(); }

double Now() {
  LARGE_INTEGER ticks, per_second;
  QueryPerformanceCounter(&ticks);
  QueryPerformanceFrequency(&per_second);
  return 1e3 * ticks.QuadPart / per_second.QuadPart;
}

int Open(const char* path, bool, File* file) { return OpenShared(path, GENERIC_READ, OPEN_ALWAYS, file); }

int TryLock(File file, bool shared) { return TryLockByte(file, 0, shared); }

// Closing would unlock too, but Windows does not promise when.
void Unlock(File file) { UnlockByte(file, 0); }

int TryLockByte(File file, int32_t byte, bool shared) {
  OVERLAPPED place = FarByte(byte);
  DWORD flags = LOCKFILE_FAIL_IMMEDIATELY | (shared ? 0 : LOCKFILE_EXCLUSIVE_LOCK);
  return LockFileEx(HandleOf(file), flags, 0, 1, 0, &place) ? kDone : LastError();
}

void UnlockByte(File file, int32_t byte) {
  OVERLAPPED place = FarByte(byte);
  UnlockFileEx(HandleOf(file), 0, 1, 0, &place);
}

// The one way to ask is to try.
int TestByte(File file, int32_t byte, bool shared) {
  int result = TryLockByte(file, byte, shared);
  if (result == kDone) UnlockByte(file, byte);
  return result;
}

void Close(File file) { CloseHandle(HandleOf(file)); }

int IdOfFile(File file, FileId* id) {
  BY_HANDLE_FILE_INFORMATION facts;
  if (!GetFileInformationByHandle(HandleOf(file), &facts)) return LastError();
  *id = {facts.dwVolumeSerialNumber, uint64_t{facts.nFileIndexHigh} << 32 | facts.nFileIndexLow};
  return kDone;
}

int IdOfPath(const char* path, FileId* id) {
  File file;
  int result = OpenShared(path, FILE_READ_ATTRIBUTES, OPEN_EXISTING, &file);
  if (result != kDone) return result;
  result = IdOfFile(file, id);
  Close(file);
  return result;
}

// The file has the permissions of its folder. A temporary one is written to the disk only when memory is short.
int OpenPrivate(const char* path, bool create, File* file) {
  constexpr DWORD kFlags = FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_OPEN_REPARSE_POINT;
  int result = OpenShared(path, GENERIC_READ | GENERIC_WRITE, create ? OPEN_ALWAYS : OPEN_EXISTING, file, kFlags);
  if (result != kDone) return result;
  // That flag opens a link itself, where other systems refuse it.
  BY_HANDLE_FILE_INFORMATION facts;
  if (GetFileInformationByHandle(HandleOf(*file), &facts) && !(facts.dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT)) {
    return kDone;
  }
  Close(*file);
  return kNotPermitted;
}

int64_t SizeOf(File file) {
  LARGE_INTEGER size;
  return GetFileSizeEx(HandleOf(file), &size) ? size.QuadPart : kUnknownError;
}

int ReadStart(File file, char* bytes, int size) {
  OVERLAPPED start{};
  DWORD count = 0;
  if (ReadFile(HandleOf(file), bytes, size, &count, &start) || GetLastError() == ERROR_HANDLE_EOF) return count;
  return kUnknownError;
}

int Rewrite(File file, const char* start, int64_t size) {
  int result = Resize(file, 0);
  if (result != kDone) return result;
  OVERLAPPED place{};
  DWORD count;
  return WriteFile(HandleOf(file), start, strlen(start), &count, &place) ? Resize(file, size) : LastError();
}

int Map(File file, size_t size, char** memory) {
  HANDLE section = CreateFileMappingW(HandleOf(file), nullptr, PAGE_READWRITE, 0, 0, nullptr);
  if (!section) return LastError();
  *memory = static_cast<char*>(MapViewOfFile(section, FILE_MAP_WRITE, 0, 0, size));
  int result = *memory ? kDone : LastError();
  CloseHandle(section);
  return result;
}

void Unmap(char* memory, size_t) { UnmapViewOfFile(memory); }

}  // namespace os
