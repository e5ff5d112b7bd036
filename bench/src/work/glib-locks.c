// The workloads of lock-shares.ts on GLib's locks: `glib-locks WORKLOAD THREADS COUNT` runs one round and prints JSON.

#include <glib.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { CELLS = 256, READS_PER_WRITE = 99, GREED = 100, MAX_THREADS = 64 };
static const double GREED_LIMIT = 1e9;

#define OWN_LINE __attribute__((aligned(64)))
static GMutex mutex OWN_LINE;
static GCond cond OWN_LINE;
static GRWLock rwlock OWN_LINE;
static gint done OWN_LINE;
// Volatile keeps the compiler from vectorising or merging the work, which V8 does not do either.
static volatile int cells[CELLS] OWN_LINE;

static double read_clock(clockid_t clock) {
  struct timespec time;
  clock_gettime(clock, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

static double now(void) { return read_clock(CLOCK_MONOTONIC); }

static void add_to_all(volatile int *counters) {
  for (int i = 0; i < CELLS; i++) counters[i]++;
}

static double counter(int index G_GNUC_UNUSED, long count) {
  for (long i = 0; i < count; i++) {
    g_mutex_lock(&mutex);
    cells[0]++;
    g_mutex_unlock(&mutex);
  }
  return count;
}

static double turns(int index, long count) {
  for (long i = 0; i < count; i++) {
    g_mutex_lock(&mutex);
    while ((cells[0] & 1) != index) g_cond_wait(&cond, &mutex);
    cells[0]++;
    g_cond_signal(&cond);
    g_mutex_unlock(&mutex);
  }
  return count;
}

static double real_work(int index G_GNUC_UNUSED, long count) {
  volatile int own[CELLS] = {0};
  for (long i = 0; i < count; i++) {
    g_mutex_lock(&mutex);
    add_to_all(cells);
    g_mutex_unlock(&mutex);
    add_to_all(own);
  }
  return own[CELLS - 1];
}

static double read_mostly(int index G_GNUC_UNUSED, long count) {
  for (long i = 0; i < count; i++) {
    g_rw_lock_writer_lock(&rwlock);
    add_to_all(cells);
    g_rw_lock_writer_unlock(&rwlock);
    for (int j = 0; j < READS_PER_WRITE; j++) {
      int differences = 0;
      g_rw_lock_reader_lock(&rwlock);
      for (int k = 1; k < CELLS; k++) differences |= cells[k] ^ cells[0];
      g_rw_lock_reader_unlock(&rwlock);
      if (differences != 0) g_error("A reader saw half a write");
    }
  }
  return count;
}

static double greed(void) {
  double deadline = now() + GREED_LIMIT;
  long holds = 0;
  for (; !g_atomic_int_get(&done) && (holds % 256 != 0 || now() < deadline); holds++) {
    g_mutex_lock(&mutex);
    for (int i = 0; i < GREED; i++) add_to_all(cells);
    g_mutex_unlock(&mutex);
  }
  return holds * GREED;
}

static double victim(long count) {
  double worst = 0;
  for (long i = 0; i < count; i++) {
    g_usleep(1000);
    double asked = now();
    g_mutex_lock(&mutex);
    double wait = now() - asked;
    add_to_all(cells);
    g_mutex_unlock(&mutex);
    worst = MAX(worst, wait);
  }
  g_atomic_int_set(&done, 1);
  return worst;
}

static double greedy(int index, long count) { return index == 0 ? greed() : victim(count); }

typedef double (*Share)(int index, long count);

static Share share_named(const char *name) {
  if (g_str_equal(name, "counter")) return counter;
  if (g_str_equal(name, "turns")) return turns;
  if (g_str_equal(name, "realWork")) return real_work;
  if (g_str_equal(name, "readMostly")) return read_mostly;
  if (g_str_equal(name, "greedy")) return greedy;
  return NULL;
}

typedef struct {
  GThread *thread;
  Share share;
  int index;
  long count;
  double start, end, result;
} Member;

static pthread_barrier_t start_line;

static gpointer run_member(gpointer data) {
  Member *member = data;
  pthread_barrier_wait(&start_line);
  member->start = now();
  member->result = member->share(member->index, member->count);
  member->end = now();
  return NULL;
}

int main(int argc, char **argv) {
  Share share = argc == 4 ? share_named(argv[1]) : NULL;
  int threads = share ? atoi(argv[2]) : 0;
  if (threads < 1 || threads > MAX_THREADS) {
    fprintf(stderr, "Usage: glib-locks WORKLOAD THREADS COUNT, with 1 to %d threads\n", MAX_THREADS);
    return 2;
  }

  Member members[MAX_THREADS];
  pthread_barrier_init(&start_line, NULL, threads);
  double cpu = read_clock(CLOCK_PROCESS_CPUTIME_ID);
  for (int i = 0; i < threads; i++) {
    members[i] = (Member){.share = share, .index = i, .count = atol(argv[3])};
    members[i].thread = g_thread_new("member", run_member, &members[i]);
  }

  double start = G_MAXDOUBLE, end = 0;
  for (int i = 0; i < threads; i++) {
    g_thread_join(members[i].thread);
    start = MIN(start, members[i].start);
    end = MAX(end, members[i].end);
  }
  cpu = read_clock(CLOCK_PROCESS_CPUTIME_ID) - cpu;

  printf("{\"wall\":%.0f,\"cpu\":%.0f,\"total\":%d,\"results\":[", end - start, cpu, cells[0]);
  for (int i = 0; i < threads; i++) printf("%s%.0f", i > 0 ? "," : "", members[i].result);
  puts("]}");
  return 0;
}
