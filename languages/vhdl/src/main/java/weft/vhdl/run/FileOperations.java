package weft.vhdl.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weft.base.SourceFile;
import weft.base.Span;
import weft.elaborate.Abandoned;
import weft.elaborate.SourceFinder;
import weft.vhdl.store.Run;
import weft.vhdl.store.RunProblem;
import weft.vhdl.tree.DataObject;
import weft.vhdl.tree.Expr;
import weft.vhdl.tree.Operation;
import weft.vhdl.tree.Statement;
import weft.vhdl.tree.Type;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Whole;
import weft.vhdl.value.TextFile;

/** The predefined procedures of file and access types. Files can only be read. */
record FileOperations(Evaluator evaluator) {
  /** The positions in {@code file_open_status}. */
  private static final int OPEN_OK = 0;

  private static final int NAME_ERROR = 2;

  /** The file of a declaration, opened if that names one. */
  Datum declared(DataObject object) {
    TextFile file = new TextFile();
    Expr name = object.value();
    if (name != null && !open(file, object.type(), name, object.openKind())) {
      throw missing(name);
    }
    return new Datum.Handle(file);
  }

  void apply(Operation operation, Statement.ProcedureCall call) {
    List<Expr> arguments = call.arguments();
    switch (operation) {
      case DEALLOCATE -> assign(arguments.getFirst(), Datum.Pointer.NULL);
      case FILE_OPEN -> open(arguments);
      case FILE_CLOSE -> fileOf(arguments.getFirst()).close();
      case READ -> read(call);
      default -> evaluator.context().ignored(call.span(), "writing to a file");
    }
  }

  private TextFile fileOf(Expr name) {
    return ((Datum.Handle) evaluator.value(name)).file();
  }

  private void assign(Expr target, Datum value) {
    new Assignments(evaluator).assign(target.span(), target, value);
  }

  private void open(List<Expr> arguments) {
    int first = arguments.size() - 3;
    Expr file = arguments.get(first);
    boolean isFound =
        open(fileOf(file), file.type(), arguments.get(first + 1), arguments.getLast());
    if (first > 0) {
      assign(arguments.getFirst(), new Whole(isFound ? OPEN_OK : NAME_ERROR));
    } else if (!isFound) {
      throw missing(arguments.get(1));
    }
  }

  private Abandoned missing(Expr name) {
    String text = evaluator.text(name);
    return evaluator.run().at(name.span()).abandon(RunProblem.NO_FILE, text);
  }

  private boolean open(TextFile file, Type type, Expr name, @Nullable Expr kind) {
    String text = evaluator.text(name);
    if ((kind != null && evaluator.whole(kind) != 0) || text.equals("STD_INPUT")) {
      file.open("");
      return true;
    }
    SourceFinder finder = evaluator.context().workspace().finder();
    Path path = finder.find(text, name.span().file());
    if (path == null) {
      return false;
    }
    boolean isText = ((Type.FileType) type).element().type() instanceof Type.ArrayType;
    file.open(isText ? textOf(finder, path, name.span()) : bytesOf(path, name));
    return true;
  }

  private String textOf(SourceFinder finder, Path path, Span use) {
    SourceFile source = finder.read(path, use, evaluator.context().diagnostics());
    if (source == null) {
      throw new Abandoned();
    }
    return source.text();
  }

  private String bytesOf(Path path, Expr name) {
    try {
      evaluator.run().at(name.span()).checkLength(Files.size(path));
      return Files.readString(path, StandardCharsets.ISO_8859_1);
    } catch (IOException _) {
      throw missing(name);
    }
  }

  /** Files of characters are bytes, and files of integers are four bytes each, the lowest first. */
  private void read(Statement.ProcedureCall call) {
    TextFile file = fileOf(call.arguments().getFirst());
    Expr target = call.arguments().get(1);
    Run run = evaluator.run().at(call.span());
    boolean isCharacter = target.type().equals(evaluator.context().standard().character());
    if (!isCharacter && !(target.type() instanceof Type.IntegerType)) {
      throw run.unsupported("reading a file that holds neither text, characters nor integers");
    }
    int value = 0;
    for (int i = 0; i < (isCharacter ? 1 : Integer.BYTES); i++) {
      if (file.isAtEnd()) {
        throw run.abandon(RunProblem.END_OF_FILE);
      }
      value |= file.readCharacter() << (Byte.SIZE * i);
    }
    assign(target, new Whole(value));
  }
}
