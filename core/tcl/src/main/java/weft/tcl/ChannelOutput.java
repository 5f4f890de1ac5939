package weft.tcl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;

/** Decodes what a script writes to one channel. A character may be split between two writes. */
final class ChannelOutput {
  private final PrintWriter destination;
  private final CharsetDecoder decoder =
      UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
  private String unfinished = "";

  ChannelOutput(PrintWriter destination) {
    this.destination = destination;
  }

  /** Takes bytes as Tcl presents them, one to a character. */
  void write(String bytes) {
    String pending = unfinished + bytes;
    ByteBuffer in = ByteBuffer.wrap(pending.getBytes(ISO_8859_1));
    CharBuffer out = CharBuffer.allocate(pending.length());
    decoder.decode(in, out, false);
    unfinished = pending.substring(in.position());
    destination.append(out.flip()).flush();
  }
}
