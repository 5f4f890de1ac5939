package weft.base;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The way back from {@link TextDecoding}: an edited text as the bytes of the file that it came
 * from. Lines that were not edited keep their bytes, and the file keeps its encoding and marks.
 */
public final class StoredText {
  private static final Pattern LINE_END = Pattern.compile("\r\r\n|\r\n|\r|\n");
  private static final String MARK = "\ufeff";
  private static final String MARK_IN_LATIN_1 = "\u00ef\u00bb\u00bf";

  /** A line as it is stored. The last has no end. */
  private record Line(String stored, String end) {
    String clean() {
      return stored.replace(MARK, "");
    }
  }

  private final Charset encoding;
  private final String head;
  private final String tail;
  private final List<Line> lines = new ArrayList<>();

  public StoredText(byte[] bytes) {
    encoding = TextDecoding.encodingOf(bytes);
    String all = new String(bytes, encoding);
    String mark = encoding.equals(ISO_8859_1) ? MARK_IN_LATIN_1 : MARK;
    head = all.startsWith(mark) ? mark : "";
    String body = TextDecoding.withoutEndMark(all.substring(head.length()));
    tail = all.substring(head.length() + body.length());
    int start = 0;
    for (Matcher end = LINE_END.matcher(body); end.find(); start = end.end()) {
      lines.add(new Line(body.substring(start, end.start()), end.group()));
    }
    lines.add(new Line(body.substring(start), ""));
  }

  public Charset encoding() {
    return encoding;
  }

  /**
   * The bytes of the file with another text, whose lines end in {@code \n}.
   *
   * @throws CharacterCodingException if the file's encoding lacks one of its characters
   */
  public byte[] with(String text) throws CharacterCodingException {
    List<Line> changed = matched(List.of(text.split("\n", -1)));
    StringBuilder out = new StringBuilder(head);
    String end = lines.size() > 1 ? lines.getFirst().end() : "\n";
    for (int at = 0; at < changed.size(); at++) {
      Line line = changed.get(at);
      end = line.end().isEmpty() ? end : line.end();
      out.append(line.stored()).append(at + 1 < changed.size() ? end : "");
    }
    ByteBuffer encoded = encoding.newEncoder().encode(CharBuffer.wrap(out.append(tail)));
    byte[] bytes = new byte[encoded.remaining()];
    encoded.get(bytes);
    return bytes;
  }

  /** The stored form of each line. A new one has no end of its own, unless it replaces one. */
  private List<Line> matched(List<String> wanted) {
    int shorter = Math.min(wanted.size(), lines.size());
    int first = 0;
    while (first < shorter && lines.get(first).clean().equals(wanted.get(first))) {
      first++;
    }
    int last = 0;
    while (first + last < shorter
        && lines.reversed().get(last).clean().equals(wanted.reversed().get(last))) {
      last++;
    }
    List<Line> between = lines.subList(first, lines.size() - last);
    Map<String, Deque<Line>> unused = new HashMap<>();
    between.forEach(
        line -> unused.computeIfAbsent(line.clean(), _ -> new ArrayDeque<>()).add(line));

    List<Line> result = new ArrayList<>(lines.subList(0, first));
    for (int at = first; at < wanted.size() - last; at++) {
      Deque<Line> equal = unused.get(wanted.get(at));
      String end = at - first < between.size() ? lines.get(at).end() : "";
      result.add(equal == null || equal.isEmpty() ? new Line(wanted.get(at), end) : equal.remove());
    }
    result.addAll(lines.subList(lines.size() - last, lines.size()));
    return result;
  }
}
