package weft.vhdl.store;

import java.util.ArrayList;
import java.util.List;
import weft.vhdl.value.Datum;

/**
 * A record signal or process variable. Each field is an object of its own, so that it has its own
 * name and registers, and can be a state machine or a memory.
 */
final class Split extends Root {
  private final List<Root> fields;

  Split(List<Root> fields) {
    this.fields = fields;
  }

  List<Root> fields() {
    return fields;
  }

  @Override
  Datum read(Run run, List<Step> steps) {
    List<Datum> values = new ArrayList<>(fields.size());
    for (Root field : fields) {
      values.add(field.read(run, steps));
    }
    return new Datum.Fields(values);
  }

  @Override
  void write(Run run, List<Step> steps, Datum value) {
    for (int i = 0; i < fields.size(); i++) {
      fields.get(i).write(run, steps, ((Datum.Fields) value).values().get(i));
    }
  }
}
