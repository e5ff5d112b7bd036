#pragma once

#include <napi.h>

#include "file-locks.h"
#include "memory-files.h"

struct Tenancy {
  Napi::ObjectReference keep_mapped;
  int32_t* occupants;
  size_t length;
  int32_t occupant;
  Tenancy* next;
};

// What a thread that has loaded the addon must give up at its end.
struct Thread {
  int32_t id = 0;
  Tenancy* tenancies = nullptr;
  FileLocks files;
  MemoryFiles memory_files;

  void UnlockAll() {
    files.UnlockAll();
    memory_files.UnlockAll();
  }
};

inline Thread& ThreadOf(const Napi::CallbackInfo& info) { return *static_cast<Thread*>(info.Data()); }
