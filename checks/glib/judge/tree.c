// GTree. Each insertion has a serial number, which is its value and also tells its key from equal ones. The destroy
// functions say k<serial> and v<serial>.

// g_tree_traverse is deprecated, and the only way to see a tree's shape.
#define GLIB_DISABLE_DEPRECATION_WARNINGS

#include "judge.h"

typedef struct {
  int number;
  int serial;
} Key;

static GTree *tree;
static int serial;

static int compare(gconstpointer key, gconstpointer stored, gpointer unused G_GNUC_UNUSED) {
  return ((const Key *)key)->number - ((const Key *)stored)->number;
}

static void destroy_key(gpointer key) {
  say("k%d", ((Key *)key)->serial);
  g_free(key);
}

static void destroy_value(gpointer value) { say("v%d", GPOINTER_TO_INT(value)); }

// Looks for any key with the wanted tens, so which one it finds depends on the shape.
static int steer_to_tens(gconstpointer stored, gconstpointer tens) {
  return GPOINTER_TO_INT(tens) - ((const Key *)stored)->number / 10;
}

static gboolean say_key(gpointer key, gpointer value G_GNUC_UNUSED, gpointer last) {
  say("%d", ((Key *)key)->number);
  return ((Key *)key)->number == GPOINTER_TO_INT(last);
}

static void say_entry(GTreeNode *node) {
  if (node) say("%d:%d", ((Key *)g_tree_node_key(node))->number, GPOINTER_TO_INT(g_tree_node_value(node)));
  else say("none");
}

static void record_shape(void) {
  static const GTraverseType orders[] = {G_IN_ORDER, G_PRE_ORDER, G_POST_ORDER};
  say("%d", g_tree_nnodes(tree));
  say("%d", g_tree_height(tree));
  for (gsize i = 0; i < G_N_ELEMENTS(orders); i++) {
    say("/");
    g_tree_traverse(tree, say_key, orders[i], GINT_TO_POINTER(-1));
  }
  abridge();
  record("shape");
}

static void add(int number) {
  Key *key = g_new(Key, 1);
  *key = (Key){number, ++serial};
  gboolean replace = roll(0, 2) == 0;
  (replace ? g_tree_replace : g_tree_insert)(tree, key, GINT_TO_POINTER(serial));
  record("%s %d", replace ? "replace" : "insert", number);
}

static void take(int number) {
  Key key = {number, 0};
  if (roll(0, 3) > 0) {
    say("%d", g_tree_remove(tree, &key));
    record("remove %d", number);
    return;
  }
  gpointer stored = NULL;
  g_tree_lookup_extended(tree, &key, &stored, NULL);
  say("%d", g_tree_steal(tree, &key));
  g_free(stored);
  record("steal %d", number);
}

static void ask(int number) {
  Key key = {number, 0};
  GTreeNode *node = g_tree_lookup_node(tree, &key);
  switch (roll(0, 4)) {
    case 0:
      say_entry(node);
      if (node) {
        say("k%d", ((Key *)g_tree_node_key(node))->serial);
        say_entry(g_tree_node_previous(node));
        say_entry(g_tree_node_next(node));
      }
      record("lookup %d", number);
      break;
    case 1:
      say_entry(g_tree_lower_bound(tree, &key));
      say_entry(g_tree_upper_bound(tree, &key));
      record("bounds %d", number);
      break;
    case 2:
      say_entry(g_tree_search_node(tree, steer_to_tens, GINT_TO_POINTER(number / 10)));
      record("search %d", number / 10);
      break;
    case 3:
      say_entry(g_tree_node_first(tree));
      say_entry(g_tree_node_last(tree));
      record("ends");
      break;
    default:
      g_tree_foreach(tree, say_key, GINT_TO_POINTER(number));
      abridge();
      record("foreach %d", number);
  }
}

// Makes `changes` changes on keys below `span`, of which `add_percent` add, and shows the shape after every `stride`.
static void churn(int span, int changes, int add_percent, int stride) {
  for (int i = 1; i <= changes; i++) {
    int number = roll(0, span - 1);
    (roll(0, 99) < add_percent ? add : take)(number);
    if (i % stride == 0) record_shape();
    if (roll(0, 3) == 0) ask(roll(0, span));
  }
}

static void clear(void) {
  g_tree_remove_all(tree);
  record("clear");
  record_shape();
}

void judge_tree(void) {
  tree = g_tree_new_full(compare, NULL, destroy_key, destroy_value);

  // Small trees, shown after every change, meet every kind of rotation.
  for (int span = 4; span <= 64; span *= 2) {
    churn(span, 100, 75, 1);
    churn(span, 100, 35, 1);
    clear();
  }

  // Sorted input, then removal from the top, where every node has two children.
  for (int i = 0; i < 100; i++) add(i);
  for (int i = 199; i >= 100; i--) add(i);
  record_shape();
  for (int i = 0; i < 200; i++) {
    take(i % 2 ? 100 + i / 2 : 99 - i / 2);
    if (i % 5 == 0) record_shape();
  }

  // A larger tree grows, all but empties and grows again, so that Heddle's storage moves both ways.
  churn(600, 1000, 90, 20);
  churn(600, 1500, 3, 20);
  churn(600, 300, 80, 20);
  clear();
  g_tree_destroy(tree);
}
