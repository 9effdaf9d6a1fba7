// Turns a graph in the dot language into SVG.
import { instance } from "@viz-js/viz";

import { serve } from "./serve";

const graphviz = instance();

serve(async (graph: string) =>
  (await graphviz).renderString(graph, {
    format: "svg",
    graphAttributes: { bgcolor: "transparent" },
  }),
);
