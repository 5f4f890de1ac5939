package weft.analyst;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weft.analyst.draw.Decoration;
import weft.analyst.draw.Elements;
import weft.analyst.draw.Sketch;
import weft.analyst.model.Cache;
import weft.analyst.model.Circuit;
import weft.analyst.model.Item;
import weft.analyst.model.Level;
import weft.analyst.model.Target;
import weft.analyst.scene.Address;
import weft.analyst.scene.Commands;
import weft.analyst.scene.Scene;
import weft.analyst.timing.Paths;
import weft.canvas.Drawing;
import weft.canvas.Layout;
import weft.canvas.Theme;

/** Draws the scenes of one view, and keeps the last drawings. */
public final class Schematic {
  /** With more symbols than this, a scene is drawn only if the user insists. */
  public static final int MOST_SYMBOLS = 2000;

  private final Circuit circuit;
  private final Commands commands;
  private final BiFunction<Scene, Item, Decoration> decorations;
  private final Cache<Address, Picture> pictures = new Cache<>(32);

  /** A scene that is laid out. */
  public record Picture(Drawing drawing, Elements elements) {}

  Schematic(
      Circuit circuit, Supplier<Paths> paths, BiFunction<Scene, Item, Decoration> decorations) {
    this.circuit = circuit;
    this.commands = new Commands(circuit, paths);
    this.decorations = decorations;
  }

  public Circuit circuit() {
    return circuit;
  }

  public Commands commands() {
    return commands;
  }

  /** The number of symbols after grouping. */
  public int size(Address address) {
    return sketch(address).size();
  }

  private Sketch sketch(Address address) {
    Scene scene = commands.scene(address);
    return new Sketch(circuit, scene, item -> decorations.apply(scene, item));
  }

  /**
   * Lays a scene out. After a step that adds objects, the others keep the order that they had, so
   * the scenes since the last other step are laid out first.
   *
   * @throws java.util.concurrent.CancellationException soon after it is cancelled
   */
  public Picture picture(Address address, BooleanSupplier isCancelled) {
    int first = address.steps().size();
    while (pictures.get(address.after(first)) == null
        && first > 0
        && keepsOrder(address.after(first))) {
      first--;
    }
    Picture picture = null;
    for (int steps = first; steps <= address.steps().size(); steps++) {
      picture = picture(address.after(steps), picture, isCancelled);
    }
    return Objects.requireNonNull(picture);
  }

  private boolean keepsOrder(Address address) {
    Scene before = commands.scene(address.after(address.steps().size() - 1));
    return address.steps().getLast().verb().adds()
        && before.isFiltered()
        && before.root() == commands.scene(address).root();
  }

  private Picture picture(Address address, @Nullable Picture earlier, BooleanSupplier isCancelled) {
    Picture picture = pictures.get(address);
    if (picture == null) {
      Sketch sketch = sketch(address);
      Drawing drawing =
          Layout.of(sketch.diagram(), earlier == null ? null : earlier.drawing(), isCancelled);
      picture = new Picture(drawing, sketch.elements());
      pictures.put(address, picture);
    }
    return picture;
  }

  /** What some targets light up in a drawing; nothing if the scene has not been laid out. */
  public Elements.Lit litBy(Address address, List<Target> targets) {
    Picture picture = pictures.get(address);
    return (picture == null ? new Elements() : picture.elements()).litBy(targets);
  }

  public String svg(Address address, Theme theme, BooleanSupplier isCancelled) {
    Level root = commands.scene(address).root();
    String title =
        (root.instance() == null ? root.sheet().name() : root.path())
            + ", "
            + address.view().word()
            + " view";
    return picture(address, isCancelled).drawing().svg(title, theme);
  }
}
