// GBytes. Values are named by the order of their making, and written as x and their bytes in hex.

#include "judge.h"

enum { ROUNDS = 12, VALUES = 12, QUESTIONS = 50 };

static GPtrArray *values;

static int any_name(void) { return roll(0, values->len - 1); }

static char *hex(const guint8 *data, gsize size) {
  GString *text = g_string_new("x");
  for (gsize i = 0; i < size; i++) g_string_append_printf(text, "%02x", data[i]);
  return g_string_free(text, FALSE);
}

static void say_data(const guint8 *data, gsize size) {
  g_autofree char *text = hex(data, size);
  say("%s", text);
  abridge();
}

// Most values start as an earlier one does, and many bytes are those at which signed and unsigned order differ.
static void make(int longest) {
  static const guint8 edges[] = {0x00, 0x7f, 0x80, 0xff};
  gsize size = roll(0, longest);
  gsize model_size = 0;
  const guint8 *model = values->len > 0 ? g_bytes_get_data(values->pdata[any_name()], &model_size) : NULL;
  gsize common = roll(0, model_size + model_size / 2);

  guint8 *data = g_malloc(size);
  for (gsize i = 0; i < size; i++) {
    if (i < MIN(common, model_size)) data[i] = model[i];
    else data[i] = roll(0, 1) ? edges[roll(0, 3)] : roll(0, 255);
  }
  g_autofree char *text = hex(data, size);
  GBytes *bytes = g_bytes_new_take(data, size);
  g_ptr_array_add(values, bytes);
  say("%zu %u", g_bytes_get_size(bytes), g_bytes_hash(bytes));
  record("new %s", text);
}

static void slice(void) {
  int name = any_name();
  GBytes *whole = values->pdata[name];
  int size = g_bytes_get_size(whole);
  int offset = roll(0, 1) ? 0 : roll(0, size);
  int length = roll(0, 1) ? size - offset : roll(0, size - offset);
  GBytes *part = g_bytes_new_from_bytes(whole, offset, length);
  g_ptr_array_add(values, part);
  say_data(g_bytes_get_data(part, NULL), length);
  say("%u %d", g_bytes_hash(part), part == whole);
  record("slice %d %d %d", name, offset, length);
}

static void compare(void) {
  int a = any_name();
  int b = any_name();
  int order = g_bytes_compare(values->pdata[a], values->pdata[b]);
  say("%d %d", CLAMP(order, -1, 1), g_bytes_equal(values->pdata[a], values->pdata[b]));
  record("compare %d %d", a, b);
}

static void region(void) {
  int name = any_name();
  int size = g_bytes_get_size(values->pdata[name]);
  gsize element = roll(1, 8);
  gsize offset = roll(0, size + 1);
  gsize count = roll(0, (size + 1 - offset) / element + 1);
  if (roll(0, 9) == 0) {
    // The product is 2^64, which wraps to a size that would fit.
    element = count = (gsize)1 << 32;
  }
  const guint8 *data = g_bytes_get_region(values->pdata[name], element, offset, count);
  if (data) say_data(data, element * count);
  else say("null");
  record("region %d %zu %zu %zu", name, element, offset, count);
}

void judge_bytes(void) {
  for (int round = 0; round < ROUNDS; round++) {
    values = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    record("values");
    for (int i = 0; i < VALUES; i++) {
      make(2 + 2 * round * round);
      slice();
    }
    for (int i = 0; i < QUESTIONS; i++) {
      compare();
      region();
    }
    g_ptr_array_unref(values);
  }
}
