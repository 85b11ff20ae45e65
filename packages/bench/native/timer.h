/*
 * What the native timers share. After a timer's inputs, standard input carries one request per line:
 *   compress SECONDS, decompress SECONDS   code the whole input for at least that long; answers seconds per pass
 *   verify 0                               round-trips through cleared buffers; answers the compressed size
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static void fail(const char *reason) {
  fprintf(stderr, "%s\n", reason);
  exit(1);
}

static uint8_t *allocate(size_t size) {
  uint8_t *bytes = malloc(size);
  if (!bytes) fail("out of memory");
  return bytes;
}

static uint8_t *read_input(size_t size) {
  uint8_t *bytes = allocate(size);
  if (fread(bytes, 1, size, stdin) != size) fail("the input ended early");
  return bytes;
}

static double now_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + now.tv_nsec / 1e9;
}

static double seconds_per_pass(void (*pass)(void), double min_seconds) {
  double start = now_seconds(), elapsed;
  long passes = 0;
  do {
    pass();
    passes++;
    elapsed = now_seconds() - start;
  } while (elapsed < min_seconds);
  return elapsed / passes;
}

static void answer_requests(void (*compress)(void), void (*decompress)(void), size_t (*verify)(void)) {
  char request[16];
  double min_seconds;
  while (scanf("%15s %lf", request, &min_seconds) == 2) {
    if (strcmp(request, "compress") == 0) printf("%.9g\n", seconds_per_pass(compress, min_seconds));
    else if (strcmp(request, "decompress") == 0) printf("%.9g\n", seconds_per_pass(decompress, min_seconds));
    else if (strcmp(request, "verify") == 0) printf("%zu\n", verify());
    else fail("unknown request");
    fflush(stdout);
  }
}
