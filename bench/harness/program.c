/* A program for any RV32 core. It uses every width of load and store, and reports over the bus. */

#include <stdint.h>

#define RESULT (*(volatile uint32_t *)0x80001000)
#define FINISHED (*(volatile uint32_t *)0x80001004)
#define COUNT 8

/* Cores start at address 0 or 0x80. Registers are cleared so that none is ever stored as X. */
__asm__(
    ".section .init, \"ax\"\n"
    "  j _start\n"
    "  .org 0x80\n"
    "  .global _start\n"
    "_start:\n"
    "  .irp n, 1,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31\n"
    "  li x\\n, 0\n"
    "  .endr\n"
    "  li sp, 0x1000\n"
    "  call main\n"
    "1: j 1b\n"
    ".text\n");

static volatile uint32_t seed = 0x2545f491;
static volatile int32_t words[COUNT];
static volatile int16_t halves[COUNT];
static volatile int8_t bytes[COUNT];

static uint32_t next_random(void) {
  uint32_t x = seed;
  x ^= x << 13;
  x ^= x >> 17;
  x ^= x << 5;
  return seed = x;
}

static void sort_words(void) {
  for (int i = 1; i < COUNT; i++) {
    int32_t moved = words[i];
    int j = i;
    for (; j > 0 && words[j - 1] > moved; j--) {
      words[j] = words[j - 1];
    }
    words[j] = moved;
  }
}

static uint32_t fibonacci(uint32_t n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

static uint32_t mix(int32_t a, int32_t b) {
  uint32_t x = a;
  uint32_t y = b;
  return ((x << (y & 31)) ^ (x >> (y & 31))) + (a >> (y & 31)) - (x | y) + (a < b) + (x < y);
}

int main(void) {
  for (int i = 0; i < COUNT; i++) {
    uint32_t value = next_random();
    words[i] = value;
    halves[i] = value >> 7;
    bytes[i] = value >> 19;
  }
  sort_words();
  for (int i = 0; i < COUNT; i++) {
    RESULT = mix(words[i], halves[i]) + bytes[i] + (uint8_t)bytes[i] + (uint16_t)halves[i];
  }
  RESULT = fibonacci(5);
  RESULT = (uint32_t)words[1] * (uint8_t)bytes[2];
  RESULT = halves[0] / (bytes[3] | 1);
#ifdef __riscv_mul
  RESULT = (int64_t)words[0] * words[7] >> 32;
  RESULT = (uint32_t)words[2] % (uint16_t)halves[4];
#endif
  FINISHED = 1;
  return 0;
}
