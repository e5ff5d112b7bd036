// A DLL names the file that each import comes from, but Node-API is in the host program, whatever that is called:
// node.exe, Electron, a packaged application. So the addon fills in these imports itself, as it is loaded.
#include <windows.h>

// The linker names any that is missing here.
#define NODE_API_IMPORTS(X)            \
  X(napi_add_env_cleanup_hook)         \
  X(napi_async_destroy)                \
  X(napi_call_threadsafe_function)     \
  X(napi_close_callback_scope)         \
  X(napi_close_handle_scope)           \
  X(napi_create_double)                \
  X(napi_create_error)                 \
  X(napi_create_external_arraybuffer)  \
  X(napi_create_object)                \
  X(napi_create_range_error)           \
  X(napi_create_reference)             \
  X(napi_create_string_utf8)           \
  X(napi_create_threadsafe_function)   \
  X(napi_create_type_error)            \
  X(napi_define_properties)            \
  X(napi_delete_reference)             \
  X(napi_fatal_error)                  \
  X(napi_get_and_clear_last_exception) \
  X(napi_get_boolean)                  \
  X(napi_get_cb_info)                  \
  X(napi_get_last_error_info)          \
  X(napi_get_property)                 \
  X(napi_get_reference_value)          \
  X(napi_get_typedarray_info)          \
  X(napi_get_undefined)                \
  X(napi_get_value_bool)               \
  X(napi_get_value_double)             \
  X(napi_get_value_string_utf8)        \
  X(napi_has_property)                 \
  X(napi_is_arraybuffer)               \
  X(napi_is_exception_pending)         \
  X(napi_is_typedarray)                \
  X(napi_open_handle_scope)            \
  X(napi_release_threadsafe_function)  \
  X(napi_throw)                        \
  X(napi_typeof)                       \
  X(napi_unref_threadsafe_function)

extern "C" {

#define DEFINE(name) FARPROC __imp_##name;
NODE_API_IMPORTS(DEFINE)

BOOL WINAPI DllMain(HINSTANCE, DWORD reason, void*) {
  if (reason != DLL_PROCESS_ATTACH) return TRUE;
  HMODULE host = GetModuleHandleW(nullptr);
  // A program that has Node as a shared library has the functions there.
  if (!GetProcAddress(host, "napi_typeof")) host = GetModuleHandleW(L"libnode.dll");
#define FIND(name) \
  if (!(__imp_##name = GetProcAddress(host, #name))) return FALSE;
  NODE_API_IMPORTS(FIND)
  return TRUE;
}
}
