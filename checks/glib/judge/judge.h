// What the three subjects share: the dice, and the lines of the recording.
#pragma once

#include <glib.h>

// A seeded random number from `low` to `high`, both included. C leaves the order of a call's arguments open, so no
// expression may roll twice.
int roll(int low, int high);

// Adds a word to the answer of the call being made.
void say(const char *format, ...) G_GNUC_PRINTF(1, 2);

// Replaces the answer so far with its digest, if it is long.
void abridge(void);

// Prints `call = answer`, and starts the next answer.
void record(const char *format, ...) G_GNUC_PRINTF(1, 2);

void judge_tree(void);
void judge_node(void);
void judge_bytes(void);
