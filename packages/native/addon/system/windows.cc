#include <windows.h>

#include <cstdlib>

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

HANDLE HandleOf(File file) { return reinterpret_cast<HANDLE>(file); }

int LastError() {
  switch (GetLastError()) {
    case ERROR_LOCK_VIOLATION:
    case ERROR_SHARING_VIOLATION:  // Another program has opened the file for itself alone.
      return kBusy;
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_NAME:
    case ERROR_INVALID_DRIVE:
    case ERROR_BAD_PATHNAME:
    case ERROR_DIRECTORY:
      return -4058;  // ENOENT
    case ERROR_ACCESS_DENIED:
      return -4048;  // EPERM
    case ERROR_WRITE_PROTECT:
      return -4043;  // EROFS
    case ERROR_DISK_FULL:
      return -4055;  // ENOSPC
    case ERROR_TOO_MANY_OPEN_FILES:
      return -4066;  // EMFILE
    case ERROR_FILENAME_EXCED_RANGE:
      return -4064;  // ENAMETOOLONG
    case ERROR_INVALID_FUNCTION:
    case ERROR_NOT_SUPPORTED:
      return -4049;  // ENOTSUP
    default:
      return -4094;  // UNKNOWN
  }
}

// Others may still read, write, rename and remove it.
int OpenShared(const char* path, DWORD access, DWORD disposition, File* file) {
  Wide wide(path);
  constexpr DWORD kSharing = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
  HANDLE handle = CreateFileW(wide, access, kSharing, nullptr, disposition, FILE_ATTRIBUTE_NORMAL, nullptr);
  *file = reinterpret_cast<File>(handle);
  return handle == INVALID_HANDLE_VALUE ? LastError() : kDone;
}

// Windows forbids others to read or write what is locked, so the lock is on a byte that no file has: number 2^62.
OVERLAPPED FarByte() {
  OVERLAPPED place{};
  place.OffsetHigh = 1 << 30;
  return place;
}

}  // namespace

void StayLoaded() {
  static const wchar_t inside = 0;
  HMODULE self;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN, &inside, &self);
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

void RunTogether(Job other, Job own) {
  auto start = [](void* job) -> DWORD {
    static_cast<Job*>(job)->run(static_cast<Job*>(job)->data);
    return 0;
  };
  HANDLE thread = CreateThread(nullptr, 0, start, &other, 0, nullptr);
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

int Open(const char* path, bool, File* file) { return OpenShared(path, GENERIC_READ, OPEN_ALWAYS, file); }

int TryLock(File file, bool shared) {
  OVERLAPPED place = FarByte();
  DWORD flags = LOCKFILE_FAIL_IMMEDIATELY | (shared ? 0 : LOCKFILE_EXCLUSIVE_LOCK);
  return LockFileEx(HandleOf(file), flags, 0, 1, 0, &place) ? kDone : LastError();
}

// Closing would unlock too, but Windows does not promise when.
void Unlock(File file) {
  OVERLAPPED place = FarByte();
  UnlockFileEx(HandleOf(file), 0, 1, 0, &place);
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

}  // namespace os
