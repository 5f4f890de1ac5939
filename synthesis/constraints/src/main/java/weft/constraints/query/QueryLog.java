package weft.constraints.query;

import java.util.List;
import weft.base.Diagnostic;
import weft.constraints.objects.DesignObject;
import weft.tcl.Call;

/** Hears how names fared. */
public interface QueryLog {
  void warn(Call call, Diagnostic warning);

  /** A pattern with wildcards has matched. */
  default void expanded(Call call, String pattern, List<DesignObject> objects) {}

  /** The words of a command have been found to name some objects. */
  default void resolved(Call call, List<DesignObject> objects) {}
}
