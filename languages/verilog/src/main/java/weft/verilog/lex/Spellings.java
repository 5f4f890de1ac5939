package weft.verilog.lex;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * One string for all equal spellings in a text. That saves memory and later hashing, and a spelling
 * that was seen before costs no allocation.
 */
final class Spellings {
  /** Bounds the search, so that names which collide on purpose are merely not shared. */
  private static final int MAX_PROBES = 16;

  private final String text;
  private String[] table = new String[64];
  private int count;

  Spellings(String text) {
    this.text = text;
  }

  String between(int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + text.charAt(i);
    }
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      int slot = slot(hash, probe);
      String known = table[slot];
      if (known == null) {
        return add(slot, text.substring(start, end));
      }
      if (known.hashCode() == hash
          && known.length() == end - start
          && text.startsWith(known, start)) {
        return known;
      }
    }
    return text.substring(start, end);
  }

  private int slot(int hash, int probe) {
    return (HashCommon.mix(hash) + probe) & (table.length - 1);
  }

  private String add(int slot, String spelling) {
    table[slot] = spelling;
    if (2 * ++count > table.length) {
      String[] old = table;
      table = new String[4 * old.length];
      for (String known : old) {
        if (known != null) {
          reinsert(known);
        }
      }
    }
    return spelling;
  }

  private void reinsert(String spelling) {
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      int slot = slot(spelling.hashCode(), probe);
      if (table[slot] == null) {
        table[slot] = spelling;
        return;
      }
    }
  }
}
