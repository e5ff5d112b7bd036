// Makes seeded random calls on one of GLib's types, and prints each with GLib's answer.

#include <stdio.h>

#include "judge.h"

enum { SEED = 20, LONGEST_ANSWER = 32, DIGEST_LENGTH = 10 };

static GRand *dice;
static GString *answer;

int roll(int low, int high) { return low + (int)(g_rand_int(dice) % (guint32)(high - low + 1)); }

void say(const char *format, ...) {
  va_list words;
  va_start(words, format);
  if (answer->len > 0) g_string_append_c(answer, ' ');
  g_string_append_vprintf(answer, format, words);
  va_end(words);
}

void abridge(void) {
  if (answer->len <= LONGEST_ANSWER) return;
  g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA256, answer->str, -1);
  g_string_printf(answer, "#%.*s", DIGEST_LENGTH, digest);
}

void record(const char *format, ...) {
  va_list call;
  va_start(call, format);
  vprintf(format, call);
  va_end(call);
  printf("%s%s\n", answer->len > 0 ? " = " : "", answer->str);
  g_string_truncate(answer, 0);
}

int main(int argc, char **argv) {
  // GLib answers a misuse with a warning and a default value, which must never pass for its behaviour.
  g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);
  dice = g_rand_new_with_seed(SEED);
  answer = g_string_new(NULL);

  const char *subject = argc == 2 ? argv[1] : "";
  if (g_str_equal(subject, "tree")) {
    judge_tree();
  } else if (g_str_equal(subject, "node")) {
    judge_node();
  } else if (g_str_equal(subject, "bytes")) {
    judge_bytes();
  } else {
    fputs("usage: judge tree|node|bytes\n", stderr);
    return 2;
  }
  return 0;
}
