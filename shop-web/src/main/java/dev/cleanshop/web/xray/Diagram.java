package dev.cleanshop.web.xray;

import dev.cleanshop.web.xray.Node.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Turns a tree of calls into lanes and rows. The templates draw those as SVG and as Mermaid text.
 */
final class Diagram {
  private static final int ROW = 24;
  private static final String VERB_AND_TABLE =
      "(?i)^(update \\w+).*|^(\\w+).*? (?:from|into)( \\w+).*|^(\\w+).*";

  /**
   * One mark in the picture. A bar and a frame reach from {@code top} down to {@code y}.
   *
   * @param shape the name of its part in the templates and in the style sheet
   */
  record Row(
      String shape, Participant from, Participant to, int top, int y, String text, Node node) {}

  public final List<Row> rows = new ArrayList<>();
  public final List<Participant> lanes;
  public final Node first;
  public int y;

  private final Skipped skipped;

  /** Each use case that a controller or a filter sends has a diagram of its own. */
  Diagram(Node root, Node first, Skipped skipped) {
    this.first = first;
    this.skipped = skipped;
    draw(first, root.who, root.who);
    var sent = root.children.stream().filter(node -> node.is(Role.CONTROLLER)).toList();
    boolean isLast = !sent.isEmpty() && sent.get(sent.size() - 1) == first;
    if (isLast) add("reply", first.who, root.who, root.ending, root);
    lanes = Participant.inOrder(rows.stream().flatMap(row -> Stream.of(row.from(), row.to())));
  }

  /**
   * Draws a node and all nodes inside it.
   *
   * @param lane where the arrow of a call begins
   * @param adapter where the arrow of an SQL statement begins: the innermost port that is running
   */
  private void draw(Node node, Participant lane, Participant adapter) {
    boolean isDatabase = node.who.role() == Role.DATABASE;
    switch (node.kind) {
      case CALL -> {
        if (isDatabase) drawSql(node, adapter);
        else drawCall(node, lane);
      }
      case HIDDEN -> drawInside(node, lane, lane, node.who);
      case FRAME, STEP -> drawFrame(node, lane, isDatabase ? adapter : node.who);
    }
  }

  private void drawCall(Node node, Participant from) {
    Participant lane = laneOf(node);
    boolean isBehaviour = node.is(Role.BEHAVIOUR);
    if (!isBehaviour || !lane.equals(from)) add("call", from, lane, node.name + node.count(), node);
    int top = y;
    if (isBehaviour) add("behaviour", lane, lane, node.who.name(), node);
    drawInside(node, from, lane, node.who);
    if (!lane.equals(from)) rows.add(new Row("bar", lane, lane, top, y, "", node));
  }

  private void drawSql(Node node, Participant adapter) {
    // The first statement shares the row of the call that it belongs to.
    Row last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
    if (last != null && last.shape().equals("call") && last.to().equals(adapter)) y -= ROW;
    String summary = node.name.replaceFirst(VERB_AND_TABLE, "$1$2$3$4");
    add("sql", adapter, node.who, summary + node.count(), node);
    drawInside(node, adapter, node.who, adapter);
  }

  private void drawFrame(Node node, Participant lane, Participant adapter) {
    add("open", lane, lane, node.name, node);
    int top = y;

    drawInside(node, lane, lane, adapter);
    y += node.ending.isEmpty() ? ROW / 3 : ROW;
    rows.add(new Row("frame", lane, lane, top, y, node.ending, node));
  }

  private void drawInside(Node node, Participant from, Participant lane, Participant adapter) {
    // After a step has failed, a workflow runs no further step. It only undoes the earlier ones.
    var undoing = new Node(Kind.FRAME, node.who, "Compensation");
    boolean hasFailed = false;
    for (Node child : node.children) {
      if (hasFailed) undoing.children.add(child);
      else draw(child, lane, adapter);
      hasFailed |= child.kind == Kind.STEP && !child.faults.isEmpty() && child.who.equals(node.who);
    }
    if (!undoing.children.isEmpty()) draw(undoing, lane, adapter);
    node.ownFaults().forEach(code -> add("failure", lane, from, code, node));
    if (!node.faults.isEmpty()) skipped.after(node).forEach(next -> drawSkipped(next, lane));
  }

  private void drawSkipped(Node next, Participant lane) {
    String text = (next.is(Role.BEHAVIOUR) ? next.who.name() : next.name) + " is skipped";
    add("skipped", lane, next.kind == Kind.CALL ? laneOf(next) : lane, text, next);
  }

  private static Participant laneOf(Node call) {
    return call.is(Role.BEHAVIOUR) ? Participant.PIPELINE : call.who;
  }

  private void add(String shape, Participant from, Participant to, String text, Node node) {
    y += ROW;
    rows.add(new Row(shape, from, to, y, y, text, node));
  }
}
