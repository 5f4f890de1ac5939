package weft.verilog.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import weft.base.SourceFile;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.elaborate.SourceFinder;
import weft.elaborate.process.Place;
import weft.elaborate.process.Selection;
import weft.netlist.Net;
import weft.netlist.Range;
import weft.netlist.Signal;
import weft.verilog.bind.Binder;
import weft.verilog.bind.Environment;
import weft.verilog.bind.SourceProblem;
import weft.verilog.bind.Term;
import weft.verilog.bind.Type;
import weft.verilog.syntax.Expr;

/** {@code $readmemh} and {@code $readmemb} (IEEE 1800, 21.4). */
final class MemoryImage {
  private final Evaluator evaluator;
  private final Environment environment;
  private final Term memory;
  private final Place place;
  private final List<Range> dimensions;
  private final int wordWidth;
  private final int bitsPerDigit;

  /** The number of words at each address: more than one for an array of several dimensions. */
  private final int wordsPerRow;

  private long first;
  private long last;
  private long address;
  private int wordInRow;

  private MemoryImage(Evaluator evaluator, Term memory, Type.Array type, int bitsPerDigit) {
    this.evaluator = evaluator;
    this.environment = evaluator.environment;
    this.memory = memory;
    this.place = evaluator.places.place(memory);
    this.bitsPerDigit = bitsPerDigit;
    boolean isUnpacked = type instanceof Type.UnpackedArray;
    dimensions = isUnpacked ? type.unpackedDimensions() : List.of(type.range());
    wordWidth = (isUnpacked ? type.word() : type.element()).width();
    wordsPerRow = type.element().width() / wordWidth;
    first = Math.min(type.range().left(), type.range().right());
    last = Math.max(type.range().left(), type.range().right());
  }

  static void load(Evaluator evaluator, Binder binder, Expr.SystemCall call) {
    List<Expr> arguments = call.children();
    if (arguments.size() < 2 || arguments.size() > 4) {
      throw evaluator.environment.abandon(
          SourceProblem.ARGUMENTS,
          call.span(),
          call.name(),
          "takes a file, a memory and up to two addresses");
    }
    Term memory = binder.bind(arguments.get(1));
    if (!(memory.type() instanceof Type.Array type)) {
      throw evaluator.environment.abandon(
          SourceProblem.WRONG_KIND, memory.span(), "an array", memory.type().describe());
    }
    evaluator.places.target(memory, true);
    MemoryImage image = new MemoryImage(evaluator, memory, type, call.name().endsWith("h") ? 4 : 1);
    image.first = arguments.size() > 2 ? binder.bound(arguments.get(2)) : image.first;
    image.last = arguments.size() > 3 ? binder.bound(arguments.get(3)) : image.last;
    String name = evaluator.text(binder.bind(arguments.getFirst()));
    if (name.isEmpty()) {
      evaluator.environment.ignored(call.span(), call.name() + " of an empty file name");
    } else {
      image.read(image.open(name, call.span()));
    }
  }

  private SourceFile open(String bytes, Span span) {
    SourceFinder finder = environment.workspace().finder();
    String name = new String(bytes.getBytes(ISO_8859_1), UTF_8);
    Path path = finder.find(name, span.file());
    if (path == null) {
      throw environment.abandon(
          SourceProblem.NO_MEMORY_FILE
              .at(span, name)
              .withHelp(
                  "it is sought beside this file, in the include folders and in the project directory"));
    }
    SourceFile file = finder.read(path, span, environment.diagnostics());
    if (file == null) {
      throw new Abandoned();
    }
    return file;
  }

  private void read(SourceFile file) {
    String text = file.text();
    address = first;
    boolean hasOverflowed = false;
    for (int start = skipBlanks(text, 0); start < text.length(); ) {
      int end = start + 1;
      while (end < text.length()
          && !Character.isWhitespace(text.charAt(end))
          && text.charAt(end) != '/') {
        end++;
      }
      Span word = new Span(file, start, end);
      if (text.charAt(start) == '@') {
        address =
            digits(new Span(file, start + 1, end), 4, Long.SIZE - 1).toNumber(false).longValue();
        wordInRow = 0;
      } else if (!store(digits(word, bitsPerDigit, wordWidth)) && !hasOverflowed) {
        environment.report(SourceProblem.MEMORY_FILE_OVERFLOW, word, memory.span().text());
        hasOverflowed = true;
      }
      start = skipBlanks(text, end);
    }
  }

  private static int skipBlanks(String text, int from) {
    int at = from;
    while (at < text.length()) {
      boolean isLineComment = text.startsWith("//", at);
      if (isLineComment || text.startsWith("/*", at)) {
        int close = text.indexOf(isLineComment ? "\n" : "*/", at + 2);
        at = close < 0 ? text.length() : close + (isLineComment ? 1 : 2);
      } else if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  private Signal digits(Span word, int digitBits, int width) {
    String text = word.text().replace("_", "");
    if (digitBits == 4
        && text.length() > 2
        && text.startsWith("0x")
        && text.length() * 4 > width + 4) {
      text = text.substring(2);
    }
    int[] nets = new int[width];
    for (int i = 0; i < text.length(); i++) {
      char digit = Character.toLowerCase(text.charAt(text.length() - 1 - i));
      int value = Character.digit(digit, 1 << digitBits);
      if (value < 0 && "xz?".indexOf(digit) < 0) {
        throw environment.abandon(
            SourceProblem.BAD_MEMORY_FILE,
            word,
            "this is not a " + (digitBits == 1 ? "binary" : "hexadecimal") + " number");
      }
      for (int bit = 0; bit < digitBits && (long) i * digitBits + bit < width; bit++) {
        nets[i * digitBits + bit] = value < 0 ? Net.X : (value >> bit) & 1;
      }
    }
    return Signal.of(nets);
  }

  /** Stores a word and moves on; returns false if it lies outside the addresses to be loaded. */
  private boolean store(Signal value) {
    Range rows = dimensions.getFirst();
    long row = rows.ascending() ? rows.right() - address : address - rows.right();
    boolean isInside =
        address >= Math.min(first, last)
            && address <= Math.max(first, last)
            && row >= 0
            && row < rows.width();
    if (isInside) {
      long offset = (row * wordsPerRow + positionInRow()) * wordWidth;
      evaluator.state.write(place.select(Selection.fixed(offset, wordWidth)), value, false);
    }
    wordInRow = (wordInRow + 1) % wordsPerRow;
    if (wordInRow == 0) {
      address += last < first ? -1 : 1;
    }
    return isInside;
  }

  /** Within a row the words come from the lowest indices up, whichever way they are declared. */
  private int positionInRow() {
    int position = 0;
    int weight = 1;
    for (Range dimension : dimensions.subList(1, dimensions.size()).reversed()) {
      int fromLowest = wordInRow / weight % dimension.width();
      position +=
          weight * (dimension.ascending() ? dimension.width() - 1 - fromLowest : fromLowest);
      weight *= dimension.width();
    }
    return position;
  }
}
