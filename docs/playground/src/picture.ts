// An automaton's picture, which Graphviz draws from munch's dot text.
import { button, counted, downloadButton, make, remark } from "./dom";
import { Supervisor } from "./workers/supervisor";

/** Beyond this, Graphviz takes seconds and nobody can read the result. */
const mostArrows = 300;

/** A picture is fitted to its frame's width, within the scales at which its labels read well. */
const smallestFit = 0.7;
const largestFit = 1.25;
const zoomFactor = 1.25;

/** In pixels, what the current states leave free of the frame. */
const margin = 16;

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

function boxAround(parts: Element[]): DOMRect {
  const boxes = parts.map((part) => part.getBoundingClientRect());
  const left = Math.min(...boxes.map((box) => box.left));
  const top = Math.min(...boxes.map((box) => box.top));
  const right = Math.max(...boxes.map((box) => box.right));
  const bottom = Math.max(...boxes.map((box) => box.bottom));
  return new DOMRect(left, top, right - left, bottom - top);
}

function resize(svg: SVGSVGElement, width: number): void {
  svg.style.removeProperty("max-width");
  svg.style.width = `${width}px`;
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
    const current = [...this.#frame.querySelectorAll(".node.current")];
    this.#shrinkToShow(current);
    const first = this.#frame.querySelector(".node");
    if (first) this.#reveal(boxAround(current.length > 0 ? current : [first]));
  }

  #viewingButtons(svg: SVGSVGElement): HTMLElement[] {
    const zoomButton = (sign: string, label: string, factor: number): HTMLElement => {
      const made = button(sign, () => {
        resize(svg, Math.max(svg.getBoundingClientRect().width * factor, 100));
      });
      made.title = made.ariaLabel = label;
      return made;
    };
    const fit = button("Fit", () => {
      const { width, height } = svg.viewBox.baseVal;
      const padding = 2 * parseFloat(getComputedStyle(this.#frame).paddingLeft);
      const room = this.#frame.getBoundingClientRect();
      const scale = Math.min((room.width - padding) / width, (room.height - padding) / height);
      resize(svg, Math.floor(width * scale));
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

  /** The size that the user chose comes back when the states are close enough again. */
  #shrinkToShow(states: Element[]): void {
    const svg = this.#frame.querySelector("svg");
    svg?.style.removeProperty("max-width");
    if (!svg || states.length === 0) return;
    const { width, height } = boxAround(states);
    const { clientWidth, clientHeight } = this.#frame;
    const scale = Math.min((clientWidth - margin) / width, (clientHeight - margin) / height);
    if (scale > 0 && scale < 1) svg.style.maxWidth = `${svg.getBoundingClientRect().width * scale}px`;
  }

  /** scrollIntoView would move the whole page too. */
  #reveal(inner: DOMRect): void {
    const { x, y } = this.#frame.getBoundingClientRect();
    const outer = new DOMRect(x, y, this.#frame.clientWidth, this.#frame.clientHeight);
    if (inner.left < outer.left || inner.right > outer.right) {
      this.#frame.scrollBy(inner.left - outer.left - (outer.width - inner.width) / 2, 0);
    }
    if (inner.top < outer.top || inner.bottom > outer.bottom) {
      this.#frame.scrollBy(0, inner.top - outer.top - (outer.height - inner.height) / 2);
    }
  }
}
