package weft.device.xilinx;

import java.util.List;
import java.util.Map;
import weft.device.Part;
import weft.device.Resource;

/**
 * The parts and their capacities, the largest of a family first. Block RAM is counted in 18 Kbit
 * halves, so a RAMB36 is two.
 */
final class XilinxParts {
  private XilinxParts() {}

  static List<Part> sevenSeries() {
    return List.of(
        seven("XC7V2000T", 1221600, 1292, 2160),
        seven("XC7VX1140T", 712000, 1880, 3360),
        seven("XC7VX980T", 612000, 1500, 3600),
        seven("XC7VX690T", 433200, 1470, 3600),
        seven("XC7VX550T", 346400, 1180, 2880),
        seven("XC7VX485T", 303600, 1030, 2800),
        seven("XC7VX415T", 257600, 880, 2160),
        seven("XC7VX330T", 204000, 750, 1120),
        seven("XC7V585T", 364200, 795, 1260),
        seven("XC7VH870T", 547600, 1410, 2520),
        seven("XC7VH580T", 362800, 940, 1680),
        seven("XC7K480T", 298600, 955, 1920),
        seven("XC7K420T", 260600, 835, 1680),
        seven("XC7K410T", 254200, 795, 1540),
        seven("XC7K355T", 222600, 715, 1440),
        seven("XC7K325T", 203800, 445, 840),
        seven("XC7K160T", 101400, 325, 600),
        seven("XC7K70T", 41000, 135, 240),
        seven("XC7A200T", 134600, 365, 740),
        seven("XC7A100T", 63400, 135, 240),
        seven("XC7A75T", 47200, 105, 180),
        seven("XC7A50T", 32600, 75, 120),
        seven("XC7A35T", 20800, 50, 90),
        seven("XC7A25T", 14600, 45, 80),
        seven("XC7A15T", 10400, 25, 45),
        seven("XC7A12T", 8000, 20, 40),
        seven("XC7S100", 64000, 120, 160),
        seven("XC7S75", 48000, 90, 140),
        seven("XC7S50", 32600, 75, 120),
        seven("XC7S25", 14600, 45, 80),
        seven("XC7S15", 8000, 10, 20),
        seven("XC7S6", 3750, 5, 10),
        seven("XC7Z100", 277400, 755, 2020),
        seven("XC7Z045", 218600, 545, 900),
        seven("XC7Z035", 171900, 500, 900),
        seven("XC7Z030", 78600, 265, 400),
        seven("XC7Z020", 53200, 140, 220),
        seven("XC7Z015", 46200, 95, 160),
        seven("XC7Z010", 17600, 60, 80),
        seven("XC7Z014S", 40600, 107, 170),
        seven("XC7Z012S", 34400, 72, 120),
        seven("XC7Z007S", 14400, 50, 66));
  }

  static List<Part> ultraScale() {
    return List.of(
        ultra("XCVU19P", 4085760, 2160, 320, 3840),
        ultra("XCVU57P", 1303680, 2016, 960, 9024),
        ultra("XCVU47P", 1303680, 2016, 960, 9024),
        ultra("XCVU45P", 871680, 1344, 640, 5952),
        ultra("XCVU37P", 1303680, 2016, 960, 9024),
        ultra("XCVU35P", 871680, 1344, 640, 5952),
        ultra("XCVU33P", 439680, 672, 320, 2880),
        ultra("XCVU31P", 439680, 672, 320, 2880),
        ultra("XCVU29P", 1728000, 2688, 1280, 12288),
        ultra("XCVU27P", 1296000, 2016, 960, 9216),
        ultra("XCVU23P", 1030080, 2112, 352, 1320),
        ultra("XCVU13P", 1728000, 2688, 1280, 12288),
        ultra("XCVU11P", 1296000, 2016, 960, 9216),
        ultra("XCVU9P", 1182240, 2160, 960, 6840),
        ultra("XCVU7P", 788160, 1440, 640, 4560),
        ultra("XCVU5P", 600577, 1024, 470, 3474),
        ultra("XCVU3P", 394080, 720, 320, 2280),
        ultra("XCKU19P", 842400, 1728, 288, 1080),
        ultra("XCKU15P", 522720, 984, 128, 1968),
        ultra("XCKU13P", 341280, 744, 112, 3528),
        ultra("XCKU11P", 298560, 600, 80, 2928),
        ultra("XCKU9P", 274080, 912, 0, 2520),
        ultra("XCKU5P", 216960, 480, 64, 1824),
        ultra("XCKU3P", 162720, 360, 48, 1368),
        ultra("XCAU25P", 141000, 300, 0, 1200),
        ultra("XCAU20P", 109000, 200, 0, 900),
        ultra("XCAU15P", 77760, 144, 0, 576),
        ultra("XCAU10P", 44000, 100, 0, 400),
        ultra("XCAU7P", 37440, 108, 0, 216),
        ultra("XCZU49DR", 425280, 1080, 80, 4272),
        ultra("XCZU48DR", 425280, 1080, 80, 4272),
        ultra("XCZU47DR", 425280, 1080, 80, 4272),
        ultra("XCZU29DR", 425280, 1080, 80, 4272),
        ultra("XCZU28DR", 425280, 1080, 80, 4272),
        ultra("XCZU27DR", 425280, 1080, 80, 4272),
        ultra("XCZU25DR", 310088, 792, 48, 3145),
        ultra("XCZU21DR", 425280, 1080, 80, 4272),
        ultra("XCZU19EG", 522720, 984, 128, 1968),
        ultra("XCZU17EG", 423403, 796, 102, 1590),
        ultra("XCZU15EG", 341280, 744, 112, 3528),
        ultra("XCZU11EG", 298560, 600, 80, 2928),
        ultra("XCZU9CG", 274080, 912, 0, 2520),
        ultra("XCZU9EG", 274080, 912, 0, 2520),
        ultra("XCZU7CG", 230400, 312, 96, 1728),
        ultra("XCZU7EG", 230400, 312, 96, 1728),
        ultra("XCZU7EV", 230400, 312, 96, 1728),
        ultra("XCZU6CG", 214604, 714, 0, 1973),
        ultra("XCZU6EG", 214604, 714, 0, 1973),
        ultra("XCZU5CG", 117120, 144, 64, 1248),
        ultra("XCZU5EG", 117120, 144, 64, 1248),
        ultra("XCZU5EV", 117120, 144, 64, 1248),
        ultra("XCZU4CG", 87840, 128, 48, 728),
        ultra("XCZU4EG", 87840, 128, 48, 728),
        ultra("XCZU4EV", 87840, 128, 48, 728),
        ultra("XCZU3CG", 70560, 216, 0, 360),
        ultra("XCZU3EG", 70560, 216, 0, 360),
        ultra("XCZU2CG", 47232, 150, 0, 240),
        ultra("XCZU2EG", 47232, 150, 0, 240),
        ultra("XCZU1CG", 37440, 108, 0, 216),
        ultra("XCZU1EG", 37440, 108, 0, 216),
        ultra("XCK26", 117120, 144, 64, 1248),
        ultra("XCU50", 871680, 1344, 640, 5952),
        ultra("XCU200", 1182240, 2160, 960, 6840),
        ultra("XCU250", 1728000, 2688, 1280, 12288),
        ultra("XCU280", 1303680, 2016, 960, 9024),
        ultra("XCVU440", 2532960, 2520, 0, 2880),
        ultra("XCVU190", 1074240, 3780, 0, 1800),
        ultra("XCVU160", 926400, 3276, 0, 1560),
        ultra("XCVU125", 716160, 2520, 0, 1200),
        ultra("XCVU095", 537600, 1728, 0, 768),
        ultra("XCVU080", 445712, 1421, 0, 672),
        ultra("XCVU065", 358080, 1260, 0, 600),
        ultra("XCKU115", 663360, 2160, 0, 5520),
        ultra("XCKU095", 537600, 1680, 0, 768),
        ultra("XCKU085", 497520, 1620, 0, 4100),
        ultra("XCKU060", 331680, 1080, 0, 2760),
        ultra("XCKU040", 242400, 600, 0, 1920),
        ultra("XCKU035", 203128, 540, 0, 1700),
        ultra("XCKU025", 145440, 360, 0, 1152));
  }

  static Series seriesOf(Part part) {
    if (part.name().startsWith("XC7")) {
      return Series.SEVEN;
    }
    boolean isFirstGeneration = part.name().matches("XC[KV]U\\d+");
    return isFirstGeneration ? Series.ULTRASCALE : Series.ULTRASCALE_PLUS;
  }

  private static Part seven(String name, int luts, int ramb36, int dsps) {
    int clockBuffers = name.matches("XC7(S6|S15|S25|A12T|A25T)") ? 16 : 32;
    return part(name, luts, luts / 4, ramb36, 0, dsps, clockBuffers);
  }

  /** There are many more clock buffers, but a clock region takes no more than 24 clocks. */
  private static Part ultra(String name, int luts, int ramb36, int urams, int dsps) {
    return part(name, luts, luts / 8, ramb36, urams, dsps, 88);
  }

  private static Part part(
      String name, int luts, int carries, int ramb36, int urams, int dsps, int clockBuffers) {
    return new Part(
        name,
        Map.of(
            Resource.LUT, luts,
            Resource.FLIP_FLOP, 2 * luts,
            Resource.CARRY, carries,
            Resource.BLOCK_RAM, 2 * ramb36,
            Resource.LARGE_RAM, urams,
            Resource.DSP, dsps,
            Resource.CLOCK_BUFFER, clockBuffers));
  }
}
