// What JavaScript cannot do for itself: park in the kernel, see a thread's end, talk to the scheduler, and lock or
// map a file. Nothing here belongs to one isolate, so any number of workers may load it.
//
// A new call is a function here, a line in `Init`, and its type in src/platform/addon.ts. What it asks of the system
// goes through system/system.h.

#include <napi.h>

#include <algorithm>
#include <atomic>
#include <iterator>

#include "arguments.h"
#include "memory-calls.h"
#include "self-test.h"
#include "system/system.h"
#include "thread.h"

namespace {

// The threads that ended last. Threads that share no process table still share this.
std::atomic<int32_t> ended[1 << 16];
std::atomic<uint32_t> ended_count;

// Node runs cleanup hooks however a thread ends, after its last JavaScript and after its children have stopped.
void End(void* data) {
  auto* thread = static_cast<Thread*>(data);
  // First, so that whoever sees the end finds them free.
  thread->UnlockAll();
  if (thread->id != 0) ended[ended_count++ % std::size(ended)] = thread->id;
  while (Tenancy* tenancy = thread->tenancies) {
    for (size_t slot = 0; slot < tenancy->length; slot++) {
      int32_t* word = tenancy->occupants + slot;
      if (__atomic_load_n(word, __ATOMIC_SEQ_CST) == tenancy->occupant) __atomic_store_n(word, 0, __ATOMIC_SEQ_CST);
    }
    thread->tenancies = tenancy->next;
    delete tenancy;
  }
  delete thread;
}

// wait(words, index, expected, milliseconds): false if the time ran out.
template <bool (*wait)(int32_t*, int32_t, int64_t)>
Napi::Value Wait(const Napi::CallbackInfo& info) {
  constexpr double kDay = 86'400'000;
  Arguments arguments(info);
  int32_t* word = arguments.Word(0);
  int32_t expected = arguments.Integer(2);
  auto nanoseconds = static_cast<int64_t>(arguments.Number(3, 0, kDay) * 1e6);
  if (!arguments.ok()) return {};
  return Napi::Boolean::New(info.Env(), wait(word, expected, nanoseconds));
}

// wake(words, index, count): wakes at least that many.
template <void (*wake)(int32_t*, int32_t)>
Napi::Value Wake(const Napi::CallbackInfo& info) {
  Arguments arguments(info);
  int32_t* word = arguments.Word(0);
  int32_t count = arguments.Integer(2, 1);
  if (arguments.ok()) wake(word, count);
  return {};
}

// selfTest(): what is wrong with `wait` and `wake`, if anything.
Napi::Value RunSelfTest(const Napi::CallbackInfo& info) {
  const char* fault = SelfTest::Run();
  return fault ? Napi::String::New(info.Env(), fault) : Napi::Value();
}

// vacateAtEnd(occupants, occupant): when this thread ends, zeroes each word that holds `occupant`.
Napi::Value VacateAtEnd(const Napi::CallbackInfo& info) {
  Arguments arguments(info);
  size_t length;
  int32_t* occupants = arguments.SharedArray(0, &length);
  int32_t occupant = arguments.Integer(1, 1);
  if (!arguments.ok()) return {};
  Tenancy*& first = ThreadOf(info).tenancies;
  first = new Tenancy{Napi::Persistent(info[0].As<Napi::Object>()), occupants, length, occupant, first};
  return {};
}

// identify(id): gives the id that `hasEnded` will know this thread by, and returns the system's id for it.
Napi::Value Identify(const Napi::CallbackInfo& info) {
  Arguments arguments(info);
  int32_t id = arguments.Integer(0, 1);
  if (!arguments.ok()) return {};
  ThreadOf(info).id = id;
  return Napi::Number::New(info.Env(), os::OwnTask());
}

Napi::Value HasEnded(const Napi::CallbackInfo& info) {
  Arguments arguments(info);
  int32_t id = arguments.Integer(0, 1);
  if (!arguments.ok()) return {};
  size_t used = std::min<size_t>(ended_count, std::size(ended));
  bool found = false;
  for (size_t at = 0; at < used && !found; at++) found = ended[at] == id;
  return Napi::Boolean::New(info.Env(), found);
}

Napi::Value SetName(const Napi::CallbackInfo& info) {
  Arguments arguments(info);
  auto name = arguments.Text(0);
  if (arguments.ok()) os::NameOwnTask(name.get());
  return {};
}

// setNice(task, nice): whether the system agreed.
Napi::Value SetNice(const Napi::CallbackInfo& info) {
  Arguments arguments(info);
  int32_t task = arguments.Integer(0, 1);
  int32_t nice = arguments.Integer(1, -20, 19);
  if (!arguments.ok()) return {};
  return Napi::Boolean::New(info.Env(), os::SetNice(task, nice));
}

Napi::Value YieldCore(const Napi::CallbackInfo&) {
  os::YieldCore();
  return {};
}

Napi::Value Now(const Napi::CallbackInfo& info) { return Napi::Number::New(info.Env(), os::Now()); }

// tryLockFile(path, shared): see `FileLocks::TryLock`.
Napi::Value TryLockFile(const Napi::CallbackInfo& info) {
  Arguments arguments(info);
  auto path = arguments.Text(0);
  bool shared = arguments.Flag(1);
  if (!arguments.ok()) return {};
  return Napi::Number::New(info.Env(), ThreadOf(info).files.TryLock(path.get(), shared));
}

// unlockFile(hold): false if this thread has no such hold.
Napi::Value UnlockFile(const Napi::CallbackInfo& info) {
  constexpr double kMaxSafeInteger = 0x1p53 - 1;
  Arguments arguments(info);
  double hold = arguments.Number(0, 0, kMaxSafeInteger);
  if (!arguments.ok()) return {};
  return Napi::Boolean::New(info.Env(), ThreadOf(info).files.Unlock(hold));
}

// unlockFiles(): ends every hold of this thread's, and its membership of every opened object.
Napi::Value UnlockFiles(const Napi::CallbackInfo& info) {
  ThreadOf(info).UnlockAll();
  return {};
}

template <Napi::Value (*function)(const Napi::CallbackInfo&)>
napi_property_descriptor Export(const char* name) {
  auto call = [](napi_env env, napi_callback_info info) -> napi_value { return function({env, info}); };
  return {name, nullptr, call, nullptr, nullptr, nullptr, napi_default, nullptr};
}

Napi::Object Init(Napi::Env env, Napi::Object exports) {
  napi_property_descriptor functions[] = {
      Export<Wait<os::Wait>>("wait"),
      Export<Wake<os::Wake>>("wake"),
      Export<Wait<os::WaitShared>>("waitShared"),
      Export<Wake<os::WakeShared>>("wakeShared"),
      Export<RunSelfTest>("selfTest"),
      Export<VacateAtEnd>("vacateAtEnd"),
      Export<Identify>("identify"),
      Export<HasEnded>("hasEnded"),
      Export<SetName>("setName"),
      Export<SetNice>("setNice"),
      Export<YieldCore>("yield"),
      Export<Now>("now"),
      Export<TryLockFile>("tryLockFile"),
      Export<UnlockFile>("unlockFile"),
      Export<UnlockFiles>("unlockFiles"),
      Export<memory::Open>("openFile"),
      Export<memory::Close>("closeFile"),
      Export<memory::Keep>("keepFile"),
      Export<memory::IsAt>("isFileAt"),
      Export<memory::TryLockByte>("tryLockByte"),
      Export<memory::TestByte>("testByte"),
      Export<memory::UnlockByte>("unlockByte"),
      Export<memory::SizeOf>("sizeOfFile"),
      Export<memory::ReadText>("readFileText"),
      Export<memory::Rewrite>("rewriteFile"),
      Export<memory::Map>("mapFile"),
      Export<memory::View>("viewFile"),
      Export<memory::Watch>("watchWord"),
  };
  // The list of ended threads must outlive this one.
  os::StayLoaded();
  auto* thread = new Thread;
  napi_add_env_cleanup_hook(env, End, thread);
  for (auto& function : functions) function.data = thread;
  // This fails only in a worker that is being terminated, where there is nobody left to tell.
  napi_define_properties(env, exports, std::size(functions), functions);
  return exports;
}

}  // namespace

NODE_API_MODULE(heddle, Init)
