package weft.workbench.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weft.device.Footprint;
import weft.device.Resource;
import weft.device.Target;

/** Reads the report of area by hierarchy, and counts its cells as resources. */
final class AreaTree {
  private static final Pattern TITLE = Pattern.compile("Module (.*), instance (.*)");
  private static final Pattern CELLS = Pattern.compile("  (\\S+) +(\\d{1,9}) +\\d+");

  /**
   * One instance with all that is below it.
   *
   * @param path from the top, whose own is empty
   * @param resources by the names that report.json has for them
   */
  record Level(String path, String module, Map<String, Integer> resources) {}

  private AreaTree() {}

  /** The resource that a cell type counts as. */
  static String resourceOf(String type, Target target) {
    return key(target.footprint(type).resource());
  }

  static List<Level> of(String report, Target target) {
    List<Level> levels = new ArrayList<>();
    String top = "";
    for (String line : report.lines().toList()) {
      Matcher title = TITLE.matcher(line);
      Matcher cells = CELLS.matcher(line);
      if (title.matches()) {
        top = levels.isEmpty() ? title.group(2) : top;
        String path = title.group(2).replaceFirst("^" + Pattern.quote(top) + "\\.?", "");
        levels.add(new Level(path, title.group(1), new LinkedHashMap<>()));
      } else if (cells.matches() && !levels.isEmpty()) {
        add(levels.getLast(), target.footprint(cells.group(1)), Integer.parseInt(cells.group(2)));
      }
    }
    return levels;
  }

  private static void add(Level level, Footprint footprint, int cells) {
    level.resources().merge(key(footprint.resource()), cells * footprint.count(), Integer::sum);
    level.resources().merge(key(Resource.LUT), cells * footprint.luts(), Integer::sum);
  }

  private static String key(Resource resource) {
    return resource.name().toLowerCase(Locale.ROOT);
  }
}
