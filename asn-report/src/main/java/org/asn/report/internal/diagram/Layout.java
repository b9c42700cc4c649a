package org.asn.report.internal.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Places nodes, lines and their captions from left to right, by ELK's layered algorithm. */
record Layout(List<Box> boxes, List<Arrow> arrows, double width) {
  private static final double THINNEST = 1;
  private static final double THICKEST = 6;
  private static final double NODE_PADDING = 6;
  private static final double ROOM_PER_LINE = 13;

  static synchronized Layout of(Graph picture) {
    // Synchronized because ELK and EMF fill their global registries on first use, unguarded.
    ElkNode graph = emptyGraph();
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, picture.gap);
    Map<ElkShape, Caption> captions = new LinkedHashMap<>();
    List<ElkNode> nodes = new ArrayList<>();
    for (Caption caption : picture.boxes) {
      int own = nodes.size();
      long entering = picture.edges.stream().filter(edge -> edge.right() == own).count();
      long leaving = picture.edges.stream().filter(edge -> edge.left() == own).count();
      ElkNode shape = ElkGraphUtil.createNode(graph);
      double forLines = ROOM_PER_LINE * (double) (Math.max(entering, leaving) + 1);
      shape.setDimensions(
          Math.max(28, caption.width() + 2 * NODE_PADDING),
          Math.max(forLines, caption.height() + 2 * NODE_PADDING));
      nodes.add(shape);
      captions.put(shape, caption);
    }
    Map<ElkEdge, Graph.Edge> edges = new LinkedHashMap<>();
    for (Graph.Edge line : picture.edges) {
      ElkEdge edge = ElkGraphUtil.createSimpleEdge(nodes.get(line.left()), nodes.get(line.right()));
      edge.setProperty(
          LayeredOptions.EDGE_THICKNESS, THINNEST + (THICKEST - THINNEST) * line.strength());
      edge.setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, (int) (10 * line.strength()));
      Caption caption = line.label();
      if (caption != null) {
        // ELK ignores a label without text.
        ElkShape label = ElkGraphUtil.createLabel("label", edge);
        label.setDimensions(caption.width(), caption.height());
        captions.put(label, caption);
      }
      edges.put(edge, line);
    }
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
    List<Box> boxes = new ArrayList<>();
    captions.forEach(
        (at, text) ->
            boxes.add(new Box(text, at.getX(), at.getY(), at.getWidth(), at.getHeight())));
    List<Arrow> arrows = new ArrayList<>();
    edges.forEach((edge, line) -> arrows.add(arrow(edge, line)));
    return new Layout(boxes, arrows, graph.getWidth());
  }

  private static ElkNode emptyGraph() {
    // Registers the options, without which their defaults cannot be copied.
    var unused = LayoutMetaDataService.getInstance();
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(2));
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    graph.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_UP);

    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 12.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 9.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 18.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 20.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 22.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 0.0);
    return graph;
  }

  private static Arrow arrow(ElkEdge edge, Graph.Edge line) {
    ElkEdgeSection route = edge.getSections().get(0);
    List<Arrow.Point> points = new ArrayList<>();
    points.add(new Arrow.Point(route.getStartX(), route.getStartY()));
    route.getBendPoints().forEach(bend -> points.add(new Arrow.Point(bend.getX(), bend.getY())));
    points.add(new Arrow.Point(route.getEndX(), route.getEndY()));
    return new Arrow(
        points,
        edge.getProperty(LayeredOptions.EDGE_THICKNESS),
        line.hover(),
        line.kind(),
        line.kind() != Graph.Kind.OUTWARD);
  }
}
