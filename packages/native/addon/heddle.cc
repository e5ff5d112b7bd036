// What JavaScript cannot do for itself: park on a futex, see a thread's end, and talk to the scheduler.
// Nothing here takes a lock or belongs to one isolate, so any number of workers may load it.

#include <linux/futex.h>
#include <napi.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <climits>
#include <ctime>
#include <iterator>

namespace {

// Reads a call's arguments. The first bad one throws in JavaScript and turns `ok()` false.
class Arguments {
 public:
  explicit Arguments(const Napi::CallbackInfo& info) : info_(info) {}

  bool ok() const { return ok_; }

  double Number(size_t at, double min, double max) {
    if (!info_[at].IsNumber()) return Refuse<Napi::TypeError>("Expected a number");
    double value = info_[at].As<Napi::Number>().DoubleValue();
    return value >= min && value <= max ? value : Refuse<Napi::RangeError>("A number is out of range");
  }

  int32_t Integer(size_t at, double min = INT32_MIN, double max = INT32_MAX) {
    double value = Number(at, min, max);
    auto integer = static_cast<int32_t>(value);
    return integer == value ? integer : Refuse<Napi::RangeError>("Expected an integer");
  }

  // An Int32Array is always aligned, and a detached one is empty.
  int32_t* Array(size_t at, size_t* length) {
    napi_typedarray_type type;
    void* data = nullptr;
    *length = 0;
    if (!info_[at].IsTypedArray() ||
        napi_get_typedarray_info(info_.Env(), info_[at], &type, length, &data, nullptr, nullptr) != napi_ok ||
        type != napi_int32_array) {
      Refuse<Napi::TypeError>("Expected an Int32Array");
    } else if (*length == 0) {
      Refuse<Napi::RangeError>("The Int32Array is empty or detached");
    }
    return static_cast<int32_t*>(data);
  }

  // For memory that is touched after the call has returned: only shared memory can never be detached or shrunk.
  int32_t* SharedArray(size_t at, size_t* length) {
    int32_t* words = Array(at, length);
    if (ok_ && info_[at].As<Napi::TypedArray>().ArrayBuffer().IsArrayBuffer()) {
      Refuse<Napi::TypeError>("Expected an Int32Array on a SharedArrayBuffer");
    }
    return words;
  }

  // An Int32Array followed by an index into it.
  int32_t* Word(size_t at) {
    size_t length;
    int32_t* words = Array(at, &length);
    int32_t index = Integer(at + 1, 0, length <= INT32_MAX ? length - 1.0 : INT32_MAX);
    return ok_ ? words + index : nullptr;
  }

  std::string Text(size_t at) {
    if (info_[at].IsString()) return info_[at].As<Napi::String>();
    Refuse<Napi::TypeError>("Expected a string");
    return {};
  }

 private:
  template <typename Error>
  int Refuse(const char* message) {
    if (ok_) Error::New(info_.Env(), message).ThrowAsJavaScriptException();
    ok_ = false;
    return 0;
  }

  const Napi::CallbackInfo& info_;
  bool ok_ = true;
};

// wait(words, index, expected, milliseconds): false if the time ran out.
Napi::Value Wait(const Napi::CallbackInfo& info) {
  constexpr double kDay = 86'400'000;
  Arguments arguments(info);
  int32_t* word = arguments.Word(0);
  int32_t expected = arguments.Integer(2);
  auto nanoseconds = static_cast<int64_t>(arguments.Number(3, 0, kDay) * 1e6);
  if (!arguments.ok()) return {};

  timespec timeout{static_cast<time_t>(nanoseconds / 1'000'000'000), static_cast<long>(nanoseconds % 1'000'000'000)};
  bool timed_out = syscall(SYS_futex, word, FUTEX_WAIT_PRIVATE, expected, &timeout) != 0 && errno == ETIMEDOUT;
  return Napi::Boolean::New(info.Env(), !timed_out);
}

// wake(words, index, count): how many threads woke.
Napi::Value Wake(const Napi::CallbackInfo& info) {
  Arguments arguments(info);
  int32_t* word = arguments.Word(0);
  int32_t count = arguments.Integer(2, 1);
  if (!arguments.ok()) return {};
  return Napi::Number::New(info.Env(), syscall(SYS_futex, word, FUTEX_WAKE_PRIVATE, count));
}

// The threads that ended last. Threads that share no process table still share this.
std::atomic<int32_t> ended[1 << 16];
std::atomic<uint32_t> ended_count;

struct Tenancy {
  Napi::ObjectReference keep_mapped;
  int32_t* occupants;
  size_t length;
  int32_t occupant;
};

// The id is known only once the slot is taken, and the hook must be in place before that.
thread_local int32_t own_id;

// Node runs cleanup hooks however a thread ends, after its last JavaScript and after its children have stopped.
void Vacate(void* data) {
  auto* tenancy = static_cast<Tenancy*>(data);
  if (own_id != 0) ended[ended_count++ % std::size(ended)] = own_id;
  for (size_t slot = 0; slot < tenancy->length; slot++) {
    int32_t* word = tenancy->occupants + slot;
    if (__atomic_load_n(word, __ATOMIC_SEQ_CST) == tenancy->occupant) __atomic_store_n(word, 0, __ATOMIC_SEQ_CST);
  }
  delete tenancy;
}

// vacateAtEnd(occupants, occupant): when this thread ends, zeroes each word that holds `occupant`.
Napi::Value VacateAtEnd(const Napi::CallbackInfo& info) {
  Arguments arguments(info);
  size_t length;
  int32_t* occupants = arguments.SharedArray(0, &length);
  int32_t occupant = arguments.Integer(1, 1);
  if (!arguments.ok()) return {};
  auto* tenancy = new Tenancy{Napi::Persistent(info[0].As<Napi::Object>()), occupants, length, occupant};
  napi_add_env_cleanup_hook(info.Env(), Vacate, tenancy);
  return {};
}

// identify(id): gives the id that `hasEnded` will know this thread by, and returns the kernel's id for it.
Napi::Value Identify(const Napi::CallbackInfo& info) {
  Arguments arguments(info);
  int32_t id = arguments.Integer(0, 1);
  if (!arguments.ok()) return {};
  own_id = id;
  return Napi::Number::New(info.Env(), syscall(SYS_gettid));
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
  std::string name = arguments.Text(0);
  if (arguments.ok()) prctl(PR_SET_NAME, name.c_str());
  return {};
}

// setNice(task, nice): whether the kernel agreed.
Napi::Value SetNice(const Napi::CallbackInfo& info) {
  Arguments arguments(info);
  int32_t task = arguments.Integer(0, 1);
  int32_t nice = arguments.Integer(1, -20, 19);
  if (!arguments.ok()) return {};
  return Napi::Boolean::New(info.Env(), setpriority(PRIO_PROCESS, task, nice) == 0);
}

Napi::Value Yield(const Napi::CallbackInfo&) {
  sched_yield();
  return {};
}

template <Napi::Value (*function)(const Napi::CallbackInfo&)>
napi_property_descriptor Export(const char* name) {
  auto call = [](napi_env env, napi_callback_info info) -> napi_value { return function({env, info}); };
  return {name, nullptr, call, nullptr, nullptr, nullptr, napi_default, nullptr};
}

Napi::Object Init(Napi::Env env, Napi::Object exports) {
  const napi_property_descriptor functions[] = {
      Export<Wait>("wait"),
      Export<Wake>("wake"),
      Export<VacateAtEnd>("vacateAtEnd"),
      Export<Identify>("identify"),
      Export<HasEnded>("hasEnded"),
      Export<SetName>("setName"),
      Export<SetNice>("setNice"),
      Export<Yield>("yield"),
  };
  // This fails only in a worker that is being terminated, where there is nobody left to tell.
  napi_define_properties(env, exports, std::size(functions), functions);
  return exports;
}

}  // namespace

NODE_API_MODULE(heddle, Init)
