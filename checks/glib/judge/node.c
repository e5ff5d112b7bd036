// GNode. The calls work on a forest whose nodes are named by the order of their making. A node's data is its name
// modulo KINDS, so that a search has several nodes to choose from. -1 stands for no node.

#include "judge.h"

enum { ROUNDS = 6, CHANGES = 130, MOST_NODES = 45, KINDS = 5 };

static const struct {
  const char *name;
  GTraverseType type;
} ORDERS[] = {{"pre", G_PRE_ORDER}, {"in", G_IN_ORDER}, {"post", G_POST_ORDER}, {"level", G_LEVEL_ORDER}};

static const struct {
  const char *name;
  GTraverseFlags flags;
} FILTERS[] = {{"all", G_TRAVERSE_ALL}, {"leaves", G_TRAVERSE_LEAVES}, {"branches", G_TRAVERSE_NON_LEAVES}};

static GPtrArray *nodes;

static int name(GNode *node) {
  guint index;
  return node && g_ptr_array_find(nodes, node, &index) ? (int)index : -1;
}

static GNode *any_node(void) { return nodes->pdata[roll(0, nodes->len - 1)]; }

static GNode *any_child_or_none(GNode *parent) { return g_node_nth_child(parent, roll(0, g_node_n_children(parent))); }

static GNode *make(void) {
  GNode *node = g_node_new(GINT_TO_POINTER(nodes->len % KINDS));
  g_ptr_array_add(nodes, node);
  record("new");
  return node;
}

static gboolean say_name(GNode *node, gpointer last) {
  say("%d", name(node));
  return node == last;
}

static void say_child(GNode *node, gpointer unused G_GNUC_UNUSED) { say("%d", name(node)); }

static gboolean say_data_and_depth(GNode *node, gpointer unused G_GNUC_UNUSED) {
  say("%d@%u", GPOINTER_TO_INT(node->data), g_node_depth(node));
  return FALSE;
}

static gpointer add_ten(gconstpointer data, gpointer unused G_GNUC_UNUSED) {
  return GINT_TO_POINTER(GPOINTER_TO_INT(data) + 10);
}

static void insert(GNode *parent, GNode *node) {
  int position = roll(-2, g_node_n_children(parent) + 2);
  GNode *sibling = any_child_or_none(parent);
  switch (roll(0, 4)) {
    case 0:
      g_node_append(parent, node);
      record("append %d %d", name(parent), name(node));
      break;
    case 1:
      g_node_prepend(parent, node);
      record("prepend %d %d", name(parent), name(node));
      break;
    case 2:
      g_node_insert(parent, position, node);
      record("insert %d %d %d", name(parent), name(node), position);
      break;
    case 3:
      g_node_insert_before(parent, sibling, node);
      record("before %d %d %d", name(parent), name(node), name(sibling));
      break;
    default:
      g_node_insert_after(parent, sibling, node);
      record("after %d %d %d", name(parent), name(node), name(sibling));
  }
}

static void change(void) {
  GNode *node = any_node();
  // Half of the insertions go under one of the oldest nodes, so that some rows of children grow long.
  GNode *parent = roll(0, 1) ? any_node() : nodes->pdata[roll(0, MIN(2, nodes->len - 1))];
  int choice = roll(0, 9);
  if (choice < 5 && nodes->len < MOST_NODES) {
    insert(parent, make());
  } else if (choice < 7) {
    g_node_reverse_children(parent);
    record("reverse %d", name(parent));
  } else {
    g_node_unlink(node);
    record("unlink %d", name(node));
    if (roll(0, 7) > 0 && node != parent && !g_node_is_ancestor(node, parent)) insert(parent, node);
  }
}

// Every order, filter and depth, from no limit to one past the subtree's height.
static void record_walks(GNode *start) {
  for (gsize order = 0; order < G_N_ELEMENTS(ORDERS); order++) {
    for (gsize filter = 0; filter < G_N_ELEMENTS(FILTERS); filter++) {
      for (guint depth = 0; depth <= g_node_max_height(start) + 1; depth++) {
        say("/");
        g_node_traverse(start, ORDERS[order].type, FILTERS[filter].flags, depth ? (int)depth : -1, say_name, NULL);
      }
    }
  }
  abridge();
  record("walks %d", name(start));
}

static void record_links(GNode *node) {
  GNode *links[] = {node->parent,
                    g_node_first_child(node),
                    g_node_last_child(node),
                    g_node_prev_sibling(node),
                    g_node_next_sibling(node),
                    g_node_first_sibling(node),
                    g_node_last_sibling(node),
                    g_node_get_root(node)};
  for (gsize i = 0; i < G_N_ELEMENTS(links); i++) say("%d", name(links[i]));
  record("links %d", name(node));
}

static void record_measures(GNode *node) {
  say("%u %u %u", g_node_depth(node), g_node_max_height(node), g_node_n_children(node));
  say("%d", node->parent ? g_node_child_position(node->parent, node) : -1);
  say("%d %d", G_NODE_IS_LEAF(node), G_NODE_IS_ROOT(node));
  for (gsize i = 0; i < G_N_ELEMENTS(FILTERS); i++) say("%u", g_node_n_nodes(node, FILTERS[i].flags));
  record("measures %d", name(node));
}

static void record_copies(GNode *node) {
  GNode *copies[] = {g_node_copy(node), g_node_copy_deep(node, add_ten, NULL)};
  for (gsize i = 0; i < G_N_ELEMENTS(copies); i++) {
    g_node_traverse(copies[i], G_PRE_ORDER, G_TRAVERSE_ALL, -1, say_data_and_depth, NULL);
    g_node_destroy(copies[i]);
  }
  abridge();
  record("copies %d", name(node));
}

static void ask(void) {
  GNode *other = any_node();
  GNode *node = any_node();
  // Most nodes are leaves, about which there is little to ask.
  for (int climb = roll(0, 2); climb > 0 && node->parent; climb--) node = node->parent;
  int order = roll(0, G_N_ELEMENTS(ORDERS) - 1);
  int filter = roll(0, G_N_ELEMENTS(FILTERS) - 1);
  int number = roll(0, KINDS);
  gpointer data = GINT_TO_POINTER(number);

  switch (roll(0, 7)) {
    case 0:
      record_links(node);
      break;
    case 1:
      record_measures(node);
      break;
    case 2:
      record_copies(node);
      break;
    case 3:
      record_walks(node);
      break;
    case 4:
      say("%d", name(g_node_find(node, ORDERS[order].type, FILTERS[filter].flags, data)));
      record("find %d %s %s %d", name(node), ORDERS[order].name, FILTERS[filter].name, number);
      break;
    case 5:
      say("%d %d", name(g_node_find_child(node, FILTERS[filter].flags, data)), g_node_child_index(node, data));
      say("%d /", name(g_node_nth_child(node, number)));
      g_node_children_foreach(node, FILTERS[filter].flags, say_child, NULL);
      record("children %d %s %d", name(node), FILTERS[filter].name, number);
      break;
    case 6:
      say("%d", g_node_is_ancestor(node, other));
      record("ancestor %d %d", name(node), name(other));
      break;
    default:
      g_node_traverse(node, ORDERS[order].type, FILTERS[filter].flags, -1, say_name, other);
      abridge();
      record("until %d %s %s %d", name(node), ORDERS[order].name, FILTERS[filter].name, name(other));
  }
}

void judge_node(void) {
  for (int round = 0; round < ROUNDS; round++) {
    nodes = g_ptr_array_new();
    record("forest");
    make();
    for (int i = 0; i < CHANGES; i++) {
      change();
      record_walks(g_node_get_root(any_node()));
      ask();
      ask();
    }
    for (guint i = 0; i < nodes->len; i++) g_node_unlink(nodes->pdata[i]);
    for (guint i = 0; i < nodes->len; i++) g_node_destroy(nodes->pdata[i]);
    g_ptr_array_unref(nodes);
  }
}
