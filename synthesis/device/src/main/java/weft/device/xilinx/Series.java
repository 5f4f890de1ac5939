package weft.device.xilinx;

/** The generations of fabric. */
enum Series {
  SEVEN,
  ULTRASCALE,
  ULTRASCALE_PLUS;

  boolean isUltraScale() {
    return this != SEVEN;
  }
}
