// An automaton's picture, which Graphviz draws from munch's dot text.
import { button, counted, downloadButton, make, remark } from "./dom";
import { Supervisor } from "./workers/supervisor";

/** Beyond this, Graphviz takes seconds and nobody can read the result. */
const mostArrows = 300;

/** A picture is fitted to its frame's width, within the scales at which its labels read well. */
const smallestFit = 0.7;
const largestFit = 1.25;
const zoomFactor = 1.25;

const graphviz = new Supervisor<string, string>("graphviz-worker.js");

const shapes = new Set(["svg", "g", "path", "polygon", "polyline", "ellipse", "text"]);
const attributes = [
  ...["viewBox", "transform", "class", "d", "points", "cx", "cy", "rx", "ry", "x", "y"],
  ...["fill", "stroke", "text-anchor", "font-family", "font-size"],
];

/** Copies shapes and text alone, so that no label could bring a link or a script with it. */
function copyShape(source: Element): SVGElement {
  const copy = document.createElementNS("http://www.w3.org/2000/svg", source.localName);
  for (const name of attributes) {
    const value = source.getAttribute(name);
    if (value !== null) copy.setAttribute(name, value);
  }
  if (source.id) copy.dataset.part = source.id;
  if (source.localName === "text") copy.textContent = source.textContent;
  for (const child of source.children) {
    if (shapes.has(child.localName)) copy.append(copyShape(child));
  }
  return copy;
}

function readSvg(text: string): SVGSVGElement {
  const drawn = new DOMParser().parseFromString(text, "image/svg+xml");
  const copy = drawn.querySelector("parsererror") ? null : copyShape(drawn.documentElement);
  if (!(copy instanceof SVGSVGElement)) throw new Error("Graphviz could not draw this automaton.");
  return copy;
}

export class Picture {
  readonly #frame = make("div", { class: "frame", tabindex: "0", role: "img" });
  #marked: readonly string[] = [];

  constructor(private readonly place: HTMLElement) {}

  say(text: string): void {
    this.place.replaceChildren(remark(text));
  }

  async draw(graph: string, description: string, signal: AbortSignal): Promise<void> {
    const saveGraph = downloadButton("Save .dot", "automaton.dot", graph);
    const arrows = graph.match(/^\s*\w+ -> /gm)?.length ?? 0;
    if (arrows > mostArrows) {
      this.say(
        `This automaton is too large to draw: it has ${counted(arrows, "arrow")}, ` +
          `and the page draws up to ${mostArrows}.`,
      );
      this.place.append(make("div", { class: "tools" }, saveGraph));
      return;
    }

    const svg = readSvg(await graphviz.run("Graphviz", graph, signal));
    const svgText = new XMLSerializer().serializeToString(svg);
    const saveSvg = downloadButton("Save .svg", "automaton.svg", svgText);
    const width = (svg.viewBox.baseVal.width * 4) / 3; // from points to pixels
    svg.style.width = `clamp(${width * smallestFit}px, 100%, ${width * largestFit}px)`;

    this.#frame.setAttribute("aria-label", description);
    this.#frame.replaceChildren(svg);
    this.place.replaceChildren(
      this.#frame,
      make("div", { class: "tools" }, ...this.#viewingButtons(svg), saveSvg, saveGraph),
    );
    this.mark(this.#marked);
  }

  /** Highlights the states and arrows that have these ids in the dot text. */
  mark(ids: readonly string[]): void {
    this.#marked = ids;
    for (const part of this.#frame.querySelectorAll<SVGElement>("[data-part]")) {
      part.classList.toggle("current", ids.includes(part.dataset.part ?? ""));
    }
    this.#reveal(this.#frame.querySelector(".node.current") ?? this.#frame.querySelector(".node"));
  }

  #viewingButtons(svg: SVGSVGElement): HTMLElement[] {
    const zoomButton = (sign: string, label: string, factor: number): HTMLElement => {
      const made = button(sign, () => {
        svg.style.width = `${Math.max(svg.getBoundingClientRect().width * factor, 100)}px`;
      });
      made.title = made.ariaLabel = label;
      return made;
    };
    const fit = button("Fit", () => {
      const { width, height } = svg.viewBox.baseVal;
      const padding = 2 * parseFloat(getComputedStyle(this.#frame).paddingLeft);
      const room = this.#frame.getBoundingClientRect();
      const scale = Math.min((room.width - padding) / width, (room.height - padding) / height);
      svg.style.width = `${Math.floor(width * scale)}px`;
    });
    fit.title = "Show the whole picture";
    const fullScreen = button("Full screen", () => {
      void (document.fullscreenElement ? document.exitFullscreen() : this.place.requestFullscreen());
    });
    fullScreen.hidden = !document.fullscreenEnabled;
    return [
      zoomButton("+", "Zoom in", zoomFactor),
      zoomButton("−", "Zoom out", 1 / zoomFactor),
      fit,
      fullScreen,
    ];
  }

  /** scrollIntoView would move the whole page too. */
  #reveal(part: Element | null): void {
    if (!part) return;
    const [inner, outer] = [part.getBoundingClientRect(), this.#frame.getBoundingClientRect()];
    if (inner.left < outer.left || inner.right > outer.right) {
      this.#frame.scrollBy(inner.left - outer.left - outer.width / 2, 0);
    }
    if (inner.top < outer.top || inner.bottom > outer.bottom) {
      this.#frame.scrollBy(0, inner.top - outer.top - outer.height / 2);
    }
  }
}
