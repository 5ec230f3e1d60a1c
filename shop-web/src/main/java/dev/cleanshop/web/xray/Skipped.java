package dev.cleanshop.web.xray;

import dev.cleanshop.usecases.workflow.Workflow;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;

/** Works out what did not run because of a failure. */
record Skipped(List<Recording> recordings) {
  List<Node> after(Node failed) {
    boolean isPlainCode = failed.is(Role.USE_CASE) && failed.planned.isEmpty();
    List<Node> planned = isPlainCode ? callsOfASuccess(failed) : failed.planned;
    boolean wentOn = failed.is(Role.BEHAVIOUR) && failed.all().anyMatch(planned.get(0)::isLike);
    if (wentOn) return List.of();
    int next = planned.size();
    while (next > 0 && failed.all().noneMatch(planned.get(next - 1)::isLike)) next--;
    return planned.subList(next, planned.size());
  }

  /**
   * A use case without a workflow has no list of its steps. So this returns the port calls of its
   * latest successful run.
   */
  private List<Node> callsOfASuccess(Node failed) {
    return recordings.stream()
        .flatMap(recording -> recording.root.all())
        .filter(node -> node.isLike(failed) && node.faults.isEmpty())
        .findFirst()
        .map(success -> success.all().filter(node -> node.is(Role.PORT)).toList())
        .orElse(List.of(new Node(Node.Kind.STEP, failed.who, "The rest")));
  }

  /** A workflow does not offer its steps to other code, so this reads its private fields. */
  static List<Node> workflowStepsOf(Object useCase) {
    var steps = new ArrayList<Node>();
    for (Field field : useCase.getClass().getDeclaredFields()) {
      if (field.getType() == Workflow.class) add(read(useCase, field.getName() + ".root"), steps);
    }
    return steps;
  }

  private static void add(@Nullable Object step, List<Node> steps) {
    if (!(read(step, "children") instanceof List<?> children)) return;
    steps.add(new Node(Node.Kind.STEP, Participant.PIPELINE, "Step " + read(step, "name")));
    children.forEach(child -> add(child, steps));
  }

  private static @Nullable Object read(@Nullable Object owner, String field) {
    if (owner == null) return null;
    var fields = new DirectFieldAccessor(owner);
    return fields.isReadableProperty(field) ? fields.getPropertyValue(field) : null;
  }
}
