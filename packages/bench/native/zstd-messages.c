/*
 * Times libzstd on short messages under a dictionary that is loaded once. Each frame is as short as zstd can make it:
 * no magic number, dictionary number, size or checksum.
 *
 * Usage: zstd-messages LINES_BYTES DICTIONARY_BYTES LEVEL. Standard input carries the messages, each followed by a line
 * feed, then the dictionary, and then requests as in timer.h.
 */
#define ZSTD_STATIC_LINKING_ONLY
#include <zstd.h>

#include "timer.h"

struct message {
  uint8_t *original, *packed;
  size_t original_bytes, packed_bytes;
};

static ZSTD_CCtx *compressor;
static ZSTD_DCtx *decompressor;
static struct message *messages;
static size_t message_count;
static uint8_t *restored;

static size_t checked(size_t result) {
  if (ZSTD_isError(result)) fail(ZSTD_getErrorName(result));
  return result;
}

static void compress_all(void) {
  for (struct message *each = messages; each < messages + message_count; each++) {
    size_t capacity = ZSTD_COMPRESSBOUND(each->original_bytes);
    each->packed_bytes = checked(ZSTD_compress2(compressor, each->packed, capacity, each->original, each->original_bytes));
  }
}

static size_t decompress(const struct message *each) {
  return checked(ZSTD_decompressDCtx(decompressor, restored, each->original_bytes, each->packed, each->packed_bytes));
}

static void decompress_all(void) {
  for (size_t index = 0; index < message_count; index++) decompress(&messages[index]);
}

static size_t verify_round_trip(void) {
  size_t packed_bytes = 0;
  compress_all();
  for (struct message *each = messages; each < messages + message_count; each++) {
    for (size_t index = 0; index < each->original_bytes; index++) restored[index] = ~each->original[index];
    if (decompress(each) != each->original_bytes || memcmp(each->original, restored, each->original_bytes) != 0)
      fail("a message was not restored");
    packed_bytes += each->packed_bytes;
  }
  return packed_bytes;
}

int main(int argc, char **argv) {
  if (argc != 4) fail("usage: zstd-messages LINES_BYTES DICTIONARY_BYTES LEVEL");
  size_t lines_bytes = strtoull(argv[1], NULL, 10), dictionary_bytes = strtoull(argv[2], NULL, 10);
  uint8_t *lines = read_input(lines_bytes), *dictionary = read_input(dictionary_bytes);
  restored = allocate(lines_bytes);
  messages = (struct message *)allocate(lines_bytes * sizeof *messages);
  for (uint8_t *start = lines, *end; (end = memchr(start, '\n', lines + lines_bytes - start)); start = end + 1) {
    size_t size = end - start;
    messages[message_count++] = (struct message){start, allocate(ZSTD_COMPRESSBOUND(size)), size, 0};
  }

  compressor = ZSTD_createCCtx();
  decompressor = ZSTD_createDCtx();
  if (!compressor || !decompressor) fail("out of memory");
  checked(ZSTD_CCtx_setParameter(compressor, ZSTD_c_compressionLevel, atoi(argv[3])));
  checked(ZSTD_CCtx_setParameter(compressor, ZSTD_c_format, ZSTD_f_zstd1_magicless));
  checked(ZSTD_CCtx_setParameter(compressor, ZSTD_c_dictIDFlag, 0));
  checked(ZSTD_CCtx_setParameter(compressor, ZSTD_c_contentSizeFlag, 0));
  checked(ZSTD_CCtx_loadDictionary(compressor, dictionary, dictionary_bytes));
  checked(ZSTD_DCtx_setParameter(decompressor, ZSTD_d_format, ZSTD_f_zstd1_magicless));
  checked(ZSTD_DCtx_loadDictionary(decompressor, dictionary, dictionary_bytes));
  answer_requests(compress_all, decompress_all, verify_round_trip);
  return 0;
}
