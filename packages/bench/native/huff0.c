/* Times libzstd's Huffman coder, huff0. Usage: huff0 INPUT_BYTES, with the input and then requests as in timer.h. */
#include <stdint.h>
#include <string.h>
#include <zstd.h>

#include "timer.h"

#if ZSTD_VERSION_NUMBER < 10504
#error "the huff0 functions declared below need libzstd 1.5.4 or later"
#endif

/* The static library exports these, but its public headers do not declare them. */
size_t HUF_compress4X_repeat(void *output, size_t output_capacity, const void *input, size_t input_bytes,
                             unsigned max_symbol, unsigned table_log, void *workspace, size_t workspace_bytes,
                             size_t *previous_table, int *repeat, int flags);
size_t HUF_decompress4X_hufOnly_wksp(uint32_t *table, void *output, size_t output_bytes, const void *input,
                                     size_t input_bytes, void *workspace, size_t workspace_bytes, int flags);
unsigned HUF_isError(size_t result);

enum { BLOCK_BYTES = 128 * 1024, TABLE_LOG = 11, DECODE_TABLE_CAPACITY_LOG = 12, FLAG_BMI2 = 1 };
/* A block starts with its payload's size: the block's own size means stored, and 1 means a run of one byte. */
enum { HEADER_BYTES = 3, RUN_PAYLOAD_BYTES = 1 };

static uint64_t workspace[4096];
static uint32_t decode_table[1 + (1 << DECODE_TABLE_CAPACITY_LOG)];
static uint8_t *original, *packed, *restored;
static size_t original_bytes, packed_bytes, packed_capacity;
static int cpu_flags;

static size_t block_bytes_at(size_t offset) {
  return original_bytes - offset < BLOCK_BYTES ? original_bytes - offset : BLOCK_BYTES;
}

static void compress_all(void) {
  uint8_t *header = packed;
  for (size_t offset = 0; offset < original_bytes; offset += BLOCK_BYTES) {
    size_t block_bytes = block_bytes_at(offset);
    uint8_t *payload = header + HEADER_BYTES;
    size_t payload_bytes =
        HUF_compress4X_repeat(payload, packed + packed_capacity - payload, original + offset, block_bytes, 255,
                              TABLE_LOG, workspace, sizeof workspace, NULL, NULL, cpu_flags);
    if (payload_bytes == 0 || HUF_isError(payload_bytes) || payload_bytes >= block_bytes) {
      memcpy(payload, original + offset, block_bytes);
      payload_bytes = block_bytes;
    }
    for (int index = 0; index < HEADER_BYTES; index++) header[index] = (uint8_t)(payload_bytes >> 8 * index);
    header = payload + payload_bytes;
  }
  packed_bytes = header - packed;
}

static void decompress_all(void) {
  const uint8_t *header = packed;
  for (size_t offset = 0; offset < original_bytes; offset += BLOCK_BYTES) {
    size_t block_bytes = block_bytes_at(offset);
    size_t payload_bytes = header[0] | header[1] << 8 | header[2] << 16;
    const uint8_t *payload = header + HEADER_BYTES;
    if (payload_bytes == block_bytes) {
      memcpy(restored + offset, payload, block_bytes);
    } else if (payload_bytes == RUN_PAYLOAD_BYTES) {
      memset(restored + offset, payload[0], block_bytes);
    } else {
      /* The first cell tells huff0 how large the table is. */
      decode_table[0] = DECODE_TABLE_CAPACITY_LOG * 0x01000001u;
      size_t result = HUF_decompress4X_hufOnly_wksp(decode_table, restored + offset, block_bytes, payload,
                                                    payload_bytes, workspace, sizeof workspace, cpu_flags);
      if (HUF_isError(result)) fail("a block did not decode");
    }
    header = payload + payload_bytes;
  }
}

static size_t verify_round_trip(void) {
  memset(packed, 0, packed_capacity);
  for (size_t index = 0; index < original_bytes; index++) restored[index] = ~original[index];
  compress_all();
  decompress_all();
  if (memcmp(original, restored, original_bytes) != 0) fail("the input was not restored");
  return packed_bytes;
}

int main(int argc, char **argv) {
  if (argc != 2) fail("usage: huff0 INPUT_BYTES");
#if defined(__x86_64__)
  cpu_flags = __builtin_cpu_supports("bmi2") ? FLAG_BMI2 : 0;
#endif
  original_bytes = strtoull(argv[1], NULL, 10);
  /* Spare room lets huff0 take its fastest packing loop, which does not check bounds. */
  packed_capacity = original_bytes + (original_bytes / BLOCK_BYTES + 1) * HEADER_BYTES + 2 * BLOCK_BYTES;
  original = read_input(original_bytes);
  restored = allocate(original_bytes);
  packed = allocate(packed_capacity);
  answer_requests(compress_all, decompress_all, verify_round_trip);
  return 0;
}
