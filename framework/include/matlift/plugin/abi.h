/* The boundary between matlift and its plugins, in C99. C++ authors use plugin.hpp instead.
 *
 * A plugin is a module that exports one function, matlift_entry. The rules:
 *  - A struct with a struct_size may gain fields at its end; its maker sets struct_size, and its
 *    reader takes fields past that as zero. Every other struct is fixed for this major version.
 *  - Whatever a call is given lasts only until it returns. The caller allocates the outputs.
 *  - Text is UTF-8 and, except in columns, ends in a NUL. An exact number is "p" or "p/q".
 *  - Elements are numbered from 0. A set holds distinct elements, in any order.
 */
#ifndef MATLIFT_PLUGIN_ABI_H
#define MATLIFT_PLUGIN_ABI_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

#define MATLIFT_ABI_MAJOR 1

/* ---- Failure ---- */

typedef int32_t matlift_status;
enum {
  MATLIFT_OK = 0,
  MATLIFT_FAILED = 1,        /* The callee is at fault. An unknown status means this too. */
  MATLIFT_BAD_INPUT = 2,     /* The user's data or parameters are at fault. */
  MATLIFT_STOPPED = 3,       /* The observer asked to stop. */
  MATLIFT_NOT_A_MATROID = 4, /* The matroid's answers break an axiom. */
  MATLIFT_OTHER_FAILED = 5,  /* Another plugin is at fault, and the message names it. */
  MATLIFT_OUT_OF_MEMORY = 6
};

#define MATLIFT_NO_ROW SIZE_MAX

/* Goes with every status but MATLIFT_OK. To pass on a failure, hand your own matlift_error to the
 * call and return its status. */
typedef struct matlift_error {
  size_t row; /* For MATLIFT_BAD_INPUT: the row at fault, or MATLIFT_NO_ROW. */
  char message[1024];
} matlift_error;

/* Fills in `error` and returns `status`. */
static inline matlift_status matlift_fail(matlift_error* error, matlift_status status, size_t row,
                                          const char* message) {
  error->row = row;
  snprintf(error->message, sizeof error->message, "%s", message);
  return status;
}

/* ---- Matroids ---- */

typedef uint32_t matlift_element;

typedef struct matlift_matroid {
  void* self;
  size_t size;
  matlift_status (*is_independent)(const void* self, const matlift_element* set, size_t count,
                                   int* independent, matlift_error* error);
  /* May be NULL. Returns the struct of one of the capabilities below, or NULL for any other name.
   * The struct lasts as long as the matroid. */
  const void* (*capability)(const void* self, const char* name);
  /* May be NULL. */
  void (*destroy)(void* self);
} matlift_matroid;

/* ---- Watching long work ---- */

typedef struct matlift_progress {
  size_t struct_size;
  const char* stage;
  uint64_t count;
  const char* low;  /* May be NULL. */
  const char* high; /* May be NULL. */
} matlift_progress;

typedef struct matlift_lift {
  size_t struct_size;
  const matlift_element* set;
  size_t count;
  uint64_t coverage;
  const char* tolerance; /* NULL if the set could rise for ever. */
  const char* inc_cost;
  const char* amount;
  const char* balance;
} matlift_lift;

/* Call it only on the thread that was given it. */
typedef struct matlift_observer {
  size_t struct_size;
  void* self;
  void (*on_progress)(void* self, const matlift_progress* progress);
  void (*on_lift)(void* self, const matlift_lift* lift);
  int (*stop_requested)(void* self);
} matlift_observer;

/* ---- Capabilities: optional fast paths, each defined in matlift/core/capabilities.hpp ---- */

/* high * 2^64 + low, laid out as the machine's 128-bit integer. */
typedef struct matlift_wide {
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
  int64_t high;
  uint64_t low;
#else
  uint64_t low;
  int64_t high;
#endif
} matlift_wide;

#define MATLIFT_GREEDY "greedy/1"
typedef struct matlift_greedy {
  /* `picked` has room for `count` elements. */
  matlift_status (*greedy)(const void* self, const matlift_element* order, size_t count,
                           matlift_element* picked, size_t* picked_count, matlift_error* error);
} matlift_greedy;

typedef struct matlift_circuit_sink {
  void* self;
  /* Says that others[index] forms a circuit with these members of the independent set. */
  void (*add)(void* self, size_t index, const matlift_element* members, size_t count);
} matlift_circuit_sink;

#define MATLIFT_CIRCUITS "circuits/1"
typedef struct matlift_circuits {
  /* Adds one circuit to `sink` for each of `others` that the independent set spans. */
  matlift_status (*circuits)(const void* self, const matlift_element* independent,
                             size_t independent_count, const matlift_element* others,
                             size_t other_count, const matlift_circuit_sink* sink,
                             matlift_error* error);
} matlift_circuits;

#define MATLIFT_MINOR "minor/1"
typedef struct matlift_minor {
  /* `result` starts zeroed. On success the caller destroys it, and does so before `self`. */
  matlift_status (*make_minor)(const void* self, const matlift_element* kept, size_t kept_count,
                               const matlift_element* contracted, size_t contracted_count,
                               matlift_matroid* result, matlift_error* error);
} matlift_minor;

#define MATLIFT_COMPONENTS "components/1"
typedef struct matlift_components {
  /* Writes a label for each element. */
  matlift_status (*components)(const void* self, uint32_t* labels, matlift_error* error);
} matlift_components;

#define MATLIFT_UNBOUNDED (-1)
#define MATLIFT_NEVER UINT32_MAX

typedef struct matlift_event {
  matlift_element element;
  uint32_t level;
  int64_t cost; /* Or MATLIFT_UNBOUNDED. */
} matlift_event;

#define MATLIFT_SWEEP "sweep/1"
typedef struct matlift_sweep {
  /* Writes a level or MATLIFT_NEVER for each event, at the price p/q. */
  matlift_status (*sweep)(const void* self, matlift_wide p, matlift_wide q,
                          const matlift_event* events, size_t count,
                          const matlift_observer* observer, uint32_t* levels, matlift_error* error);
} matlift_sweep;

typedef struct matlift_shore_pair {
  uint32_t first;
  uint32_t second;
} matlift_shore_pair;

#define MATLIFT_SHORES "shores/1"
typedef struct matlift_shores {
  /* Writes a pair for each element. */
  matlift_status (*shores)(const void* self, matlift_shore_pair* pairs, matlift_error* error);
} matlift_shores;

#define MATLIFT_CHEAPEST_CUT "cheapest-cut/1"
typedef struct matlift_cheapest_cut {
  /* `costs` has an entry for each element, and `cut` has room for them all. */
  matlift_status (*cheapest_cut)(const void* self, const int64_t* costs,
                                 const matlift_observer* observer, matlift_element* cut,
                                 size_t* cut_count, matlift_error* error);
} matlift_cheapest_cut;

#define MATLIFT_NO_PLACE UINT32_MAX

#define MATLIFT_SWAPS "swaps/1"
typedef struct matlift_swaps {
  /* Writes a place or MATLIFT_NO_PLACE for each entry of `order`, which may repeat elements. */
  matlift_status (*swaps)(const void* self, const matlift_element* order, size_t count,
                          uint32_t* places, matlift_error* error);
  /* The same for each of `arrivals`. */
  matlift_status (*evictions)(const void* self, const matlift_element* order, size_t count,
                              const uint32_t* arrivals, size_t arrival_count, uint32_t* places,
                              matlift_error* error);
} matlift_swaps;

/* ---- Solvers, as defined in matlift/core/solver.hpp ---- */

#define MATLIFT_NO_LIMIT INT64_MAX

enum { MATLIFT_GOAL_BUDGET = 0, MATLIFT_GOAL_INCREASE = 1 };

typedef struct matlift_problem {
  size_t struct_size;
  const matlift_matroid* matroid;
  /* One of each for every element. */
  const int64_t* weights;
  const int64_t* costs;
  const int64_t* limits;
  int32_t goal;
  int32_t continuous;
  const char* amount;
  /* Only for MATLIFT_QUOTAS: each element's group, and the most elements of each group. */
  const uint32_t* groups;
  const uint64_t* quotas;
  size_t group_count;
} matlift_problem;

enum {
  MATLIFT_GUARANTEE_NONE = 0,
  MATLIFT_GUARANTEE_HALF_LESS_ONE = 1,
  MATLIFT_GUARANTEE_RATIO = 2
};

typedef struct matlift_solution {
  size_t struct_size;
  /* The plan lies `share` of the way from `lo` to `hi`, which hold `count` raises each. For a whole
   * plan, `hi` and `share` may be NULL. */
  size_t count;
  const matlift_wide* lo;
  const matlift_wide* hi;
  const char* share;
  const char* bound; /* NULL if none is proven. The price and the guarantee then do not count. */
  const char* price; /* May be NULL. */
  const char* ratio; /* May be NULL, except with MATLIFT_GUARANTEE_RATIO. */
  int32_t guarantee;
  int32_t stopped;
} matlift_solution;

typedef struct matlift_solution_sink {
  void* self;
  /* Copies the solution. */
  void (*submit)(void* self, const matlift_solution* solution);
} matlift_solution_sink;

typedef struct matlift_solver {
  void* self;
  /* Submits a solution before it returns MATLIFT_OK. */
  matlift_status (*solve)(const void* self, const matlift_problem* problem,
                          const matlift_observer* observer, const matlift_solution_sink* sink,
                          matlift_error* error);
  /* May be NULL. */
  void (*destroy)(void* self);
} matlift_solver;

/* ---- Interdictors, as defined in matlift/core/interdictor.hpp ---- */

typedef struct matlift_hits {
  size_t struct_size;
  const matlift_element* elements;
  size_t count;
  const char* bound; /* NULL if none is proven. */
  int32_t stopped;
} matlift_hits;

typedef struct matlift_hits_sink {
  void* self;
  /* Copies the hits. */
  void (*submit)(void* self, const matlift_hits* hits);
} matlift_hits_sink;

typedef struct matlift_interdictor {
  void* self;
  /* Submits its hits before it returns MATLIFT_OK. */
  matlift_status (*interdict)(const void* self, const matlift_problem* problem,
                              const matlift_observer* observer, const matlift_hits_sink* sink,
                              matlift_error* error);
  /* May be NULL. */
  void (*destroy)(void* self);
} matlift_interdictor;

/* ---- The plugin itself ---- */

typedef struct matlift_column_info {
  const char* name;
  const char* help;
} matlift_column_info;

typedef struct matlift_parameter_info {
  const char* name;
  const char* default_value; /* NULL if the user must give a value. */
  const char* help;
} matlift_parameter_info;

/* The cells, one after another with no NUL between: cell i ends just before text[ends[i]]. */
typedef struct matlift_column {
  const char* text;
  const uint64_t* ends;
} matlift_column;

/* Columns and parameters come in the order in which the plugin declared them. */
typedef struct matlift_input {
  size_t struct_size;
  const void* context; /* The plugin's own. */
  size_t row_count;
  const matlift_column* columns;
  const char* const* parameters;
  const char* capability; /* For a solver, the name that was asked for. */
} matlift_input;

/* Copies a cell into `buffer` as a string. Like snprintf, it returns the cell's full length, so the
 * cell was cut short if that is `capacity` or more. */
static inline size_t matlift_read_cell(const matlift_input* input, size_t row, size_t column,
                                       char* buffer, size_t capacity) {
  const matlift_column* cells = &input->columns[column];
  const uint64_t begin = row == 0 ? 0 : cells->ends[row - 1];
  const size_t length = (size_t)(cells->ends[row] - begin);
  size_t copied = 0;
  for (; copied < length && copied + 1 < capacity; ++copied) {
    buffer[copied] = cells->text[begin + copied];
  }
  if (capacity > 0) buffer[copied] = '\0';
  return length;
}

/* A solver's capabilities. That of a question is the factory of what answers it, in one of these
 * two shapes. */

#define MATLIFT_QUOTAS "quotas/1" /* As defined in matlift/core/quotas.hpp. */
typedef struct matlift_solve {
  matlift_status (*make)(const matlift_input* input, matlift_solver* result, matlift_error* error);
} matlift_solve;

#define MATLIFT_INTERDICT "interdict/1"
typedef struct matlift_interdict {
  matlift_status (*make)(const matlift_input* input, matlift_interdictor* result,
                         matlift_error* error);
} matlift_interdict;

/* Any pointer but NULL says that with its default parameters the solver finds the optimum. */
#define MATLIFT_OPTIMUM "optimum/1"

typedef struct matlift_plugin {
  uint32_t abi_major; /* First in every version. */
  uint32_t struct_size;
  const char* name; /* Letters, digits, '-' and '_'. */
  const char* summary;
  const matlift_column_info* columns;
  size_t column_count;
  const matlift_parameter_info* parameters;
  size_t parameter_count;
  const void* context; /* Handed back in matlift_input. */
  /* A matroid sets the first of these. A solver sets the second or offers a question's capability,
   * or both; the third is one way to offer MATLIFT_INTERDICT. `result` starts zeroed, and is
   * destroyed only after MATLIFT_OK. */
  matlift_status (*make_matroid)(const matlift_input* input, matlift_matroid* result,
                                 matlift_error* error);
  matlift_status (*make_solver)(const matlift_input* input, matlift_solver* result,
                                matlift_error* error);
  matlift_status (*make_interdictor)(const matlift_input* input, matlift_interdictor* result,
                                     matlift_error* error);
  /* A sentence that tells a report's reader what the matroid's lightest base is. May be NULL. */
  const char* meaning;
  /* May be NULL. Returns the struct of one of a solver's capabilities, which lasts for ever, or
   * NULL for any other name. */
  const void* (*capability)(const void* context, const char* name);
} matlift_plugin;

/* Define this. The descriptor and all that it points to must last for ever. */
__attribute__((visibility("default"))) const matlift_plugin* matlift_entry(void);

#ifdef __cplusplus
}
#endif

#endif
