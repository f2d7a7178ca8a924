import type { ArrangedArrow, Arrangement, Diagram } from "../../reply/pictures.ts";
import { angleOf, centreOf, distanceOf, type Point } from "../geometry.ts";
import { drawingOf } from "./shapes.ts";

/** The layout that the diagram is drawn in, with each arrow as the one arc that is most like it. */
export function arrangementOf(diagram: Diagram): Arrangement {
  const { nodes, links, strokes, labels } = drawingOf(diagram);
  const centres = nodes.map(centreOf);
  const arrows = links.map(({ from, to }, index): ArrangedArrow => {
    const { trace } = strokes[index];
    const middle = trace[trace.length >> 1];
    if (from === undefined || from === to) {
      return { from, to, angle: (Math.round(angleOf(centres[to], middle)) + 360) % 360, labelOnRight: false };
    }
    const heading = angleOf(centres[from], centres[to]);
    const leftOf = (origin: Point, point: Point): number =>
      distanceOf(origin, point) * Math.sin(((angleOf(origin, point) - heading) * Math.PI) / 180);
    // An arc that leaves at an angle θ is about this far, times sin θ, from the straight way at its middle.
    const fullBulge = 0.27 * distanceOf(centres[from], centres[to]) + nodes[from].radius / 2;
    const sine = Math.max(-1, Math.min(1, leftOf(centres[from], middle) / fullBulge));
    const angle = 5 * Math.round((Math.asin(sine) * 36) / Math.PI);
    return { from, to, angle, labelOnRight: leftOf(middle, centreOf(labels[index])) < 0 };
  });
  return { centres, arrows };
}
