package weft.workbench;

import java.util.ArrayList;
import java.util.List;
import weft.workbench.schematic.CurrentDesign;
import weft.workbench.schematic.DesignFeature;
import weft.workbench.schematic.SchematicFeature;
import weft.workbench.schematic.TimingFeature;
import weft.workbench.server.Feature;

/** The features that show a synthesis run, in a results folder or in a project. */
public final class ResultFeatures {
  private ResultFeatures() {}

  /** Each reads {@link Subject#results} at every request. */
  public static List<Feature> of(Subject subject) {
    List<Feature> features = new ArrayList<>();
    CurrentDesign design = new CurrentDesign(subject);
    features.add(new SchematicFeature(design));
    features.add(new DesignFeature(design));
    features.add(new TimingFeature(design));
    return features;
  }
}
