package weft.workbench;

import java.util.ArrayList;
import java.util.List;
import weft.workbench.server.Feature;

/** The features that show a synthesis run, in a results folder or in a project. */
public final class ResultFeatures {
  private ResultFeatures() {}

  /** Each reads {@link Subject#results} at every request. */
  public static List<Feature> of(Subject subject) {
    List<Feature> features = new ArrayList<>();
    return features;
  }
}
