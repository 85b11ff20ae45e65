/*
 * Times libdeflate's gzip functions. Usage: libdeflate INPUT_BYTES GZIP_BYTES LEVEL. Standard input carries the input,
 * the gzip file of it on which decoding is timed, and then requests as in timer.h.
 */
#include <libdeflate.h>

#include "timer.h"

static struct libdeflate_compressor *compressor;
static struct libdeflate_decompressor *decompressor;
static uint8_t *original, *given, *packed, *restored;
static size_t original_bytes, given_bytes, packed_bytes, packed_capacity;

static void compress_all(void) {
  packed_bytes = libdeflate_gzip_compress(compressor, original, original_bytes, packed, packed_capacity);
  if (packed_bytes == 0) fail("the output did not fit");
}

static void decompress(const uint8_t *input, size_t input_bytes) {
  if (libdeflate_gzip_decompress(decompressor, input, input_bytes, restored, original_bytes, NULL) != LIBDEFLATE_SUCCESS)
    fail("the data did not decode");
}

static void decompress_given(void) { decompress(given, given_bytes); }

static void verify_decoding(const uint8_t *input, size_t input_bytes) {
  for (size_t index = 0; index < original_bytes; index++) restored[index] = ~original[index];
  decompress(input, input_bytes);
  if (memcmp(original, restored, original_bytes) != 0) fail("the input was not restored");
}

static size_t verify_round_trip(void) {
  memset(packed, 0, packed_capacity);
  compress_all();
  verify_decoding(packed, packed_bytes);
  verify_decoding(given, given_bytes);
  return packed_bytes;
}

int main(int argc, char **argv) {
  if (argc != 4) fail("usage: libdeflate INPUT_BYTES GZIP_BYTES LEVEL");
  original_bytes = strtoull(argv[1], NULL, 10);
  given_bytes = strtoull(argv[2], NULL, 10);
  compressor = libdeflate_alloc_compressor(atoi(argv[3]));
  decompressor = libdeflate_alloc_decompressor();
  if (!compressor || !decompressor) fail("no such level, or out of memory");
  packed_capacity = libdeflate_gzip_compress_bound(compressor, original_bytes);
  original = read_input(original_bytes);
  given = read_input(given_bytes);
  restored = allocate(original_bytes);
  packed = allocate(packed_capacity);
  answer_requests(compress_all, decompress_given, verify_round_trip);
  return 0;
}
