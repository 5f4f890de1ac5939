package weft.workbench.constraints;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import weft.constraints.sheet.AttributeNotes;
import weft.constraints.sheet.BadEdit;
import weft.constraints.sheet.Sheet;
import weft.constraints.sheet.SheetEditor;
import weft.workbench.server.Feature;
import weft.workbench.server.Refusal;
import weft.workbench.server.Routes;

/** Turns the text of a constraint file into tables, and edits of cells into text. It keeps none. */
public final class SheetFeature implements Feature {
  private record Request(String text, List<SheetEditor.Edit> edits) {}

  private record Answer(String text, List<Sheet.Tab> tabs) {}

  private final Supplier<List<Path>> files;

  public SheetFeature(Supplier<List<Path>> files) {
    this.files = files;
  }

  @Override
  public String name() {
    return "constraints";
  }

  @Override
  public void register(Routes routes) {
    routes.get("constraints", _ -> files.get().stream().map(Path::toString).toList());
    routes.get("constraints/attributes", _ -> AttributeNotes.offered());
    routes.post("constraints/sheet", query -> edit(query.body(Request.class)));
  }

  private static Answer edit(Request request) {
    try {
      Sheet sheet = SheetEditor.apply(request.text(), request.edits());
      return new Answer(sheet.text(), sheet.tabs());
    } catch (BadEdit e) {
      throw Refusal.badRequest(String.valueOf(e.getMessage()));
    }
  }
}
