// Tasks take turns in order of priority, each until it waits. Computing takes no time.
#include <ucontext.h>

#include "standin.h"

enum { MOST_TASKS = 8, STACK_BYTES = 256 * 1024 };

typedef struct {
  ucontext_t context;
  task_fn_t function;
  void* argument;
  uint32_t priority;
  uint32_t wake_millis;
  _Alignas(16) char stack[STACK_BYTES];
} Task;

static Task tasks[MOST_TASKS];
static int task_count;
static Task* running;
static ucontext_t idle;
static uint32_t now;

uint32_t millis(void) { return now; }

uint64_t micros(void) { return (uint64_t)now * 1000; }

static void enter(void) {
  running->function(running->argument);
  abort();  // The bridge's tasks never end.
}

void* task_create(task_fn_t function, void* argument, uint32_t priority, uint16_t stack_words,
                  const char* name) {
  (void)stack_words;
  (void)name;
  if (task_count == MOST_TASKS) {
    abort();
  }
  Task* volatile task = &tasks[task_count++];
  task->function = function;
  task->argument = argument;
  task->priority = priority;
  getcontext(&task->context);
  task->context.uc_stack.ss_sp = task->stack;
  task->context.uc_stack.ss_size = sizeof task->stack;
  makecontext(&task->context, enter, 0);
  // Or the address sanitizer forgets the bounds of the task's variables at every switch.
  task->context.uc_stack.ss_size = 0;
  return task;
}

void task_delay(uint32_t milliseconds) {
  running->wake_millis = now + milliseconds;
  swapcontext(&running->context, &idle);
}

static Task* most_urgent(void) {
  Task* best = NULL;
  for (Task* task = tasks; task < tasks + task_count; task++) {
    if (task->wake_millis <= now && (best == NULL || task->priority > best->priority)) {
      best = task;
    }
  }
  return best;
}

void scheduler_run_millisecond(void) {
  while ((running = most_urgent()) != NULL) {
    swapcontext(&idle, &running->context);
  }
  now++;
}
