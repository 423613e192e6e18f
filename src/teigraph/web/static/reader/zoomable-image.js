// One image at a time in OpenSeadragon, which is loaded when the first is shown.

import { element, filled } from "../elements.js";
import { load } from "../pictures/elements.js";

const DESCRIBING =
  `@context protocol profile width height tiles sizes maxWidth maxHeight maxArea preferredFormats
  scale_factors tile_width tile_height`.split(/\s+/);

/** What an IIIF server says of an image, or null. Its tiles come from this address, whichever the server names. */
async function described(service) {
  try {
    const answer = await fetch(`${service}/info.json`, { signal: AbortSignal.timeout(8000) });
    const known = Object.entries(await answer.json()).filter(([key]) => DESCRIBING.includes(key));
    const info = Object.fromEntries(known);
    return info.width > 0 && info.height > 0 ? { ...info, id: service, "@id": service } : null;
  } catch {
    return null;
  }
}

export class ZoomableImage {
  #frame;
  #viewer;
  /** Counts the images asked for, so that a slow one does not replace a later one. */
  #turn = 0;

  constructor(frame) {
    this.#frame = frame;
  }

  #start() {
    // OpenSeadragon takes this inert element for its inline style, which our policy forbids, and adds none.
    const decoy = document.createElementNS(null, "style");
    document.head.append(filled(decoy, { "data-openseadragon-mobile-css": true }, []));
    const viewer = OpenSeadragon({
      element: this.#frame,
      showNavigationControl: false,
      // WebGL takes no image from a host that does not allow it.
      drawer: "canvas",
      maxZoomPixelRatio: 4,
      animationTime: matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 0.4,
    });
    viewer.canvas.setAttribute("role", "img");
    return viewer;
  }

  /** `report` learns whether the image is shown, unless another has been asked for meanwhile. */
  async show(image, page, report) {
    const turn = this.clear();
    const [info] = await Promise.all([
      image.service ? described(image.service) : null,
      load("../openseadragon/openseadragon.min.js").catch(() => {}),
    ]);
    if (turn !== this.#turn) return;
    if (!window.OpenSeadragon) return report(false);
    this.#viewer ??= this.#start();
    this.#viewer.canvas.ariaLabel = page.title;
    for (const source of [info, { type: "image", url: image.address }].filter(Boolean)) {
      const isShown = await this.#opened(source);
      if (turn !== this.#turn) return;
      if (isShown) {
        this.#outline(page);
        return report(true);
      }
    }
    report(false);
  }

  /** A server may describe an image and yet give none of its tiles. */
  #opened(source) {
    return new Promise((resolve) => {
      const outcomes = { "tile-loaded": true, "tile-load-failed": false, "open-failed": false };
      for (const [name, isShown] of Object.entries(outcomes)) {
        this.#viewer.removeAllHandlers(name);
        this.#viewer.addHandler(name, () => resolve(isShown));
      }
      this.#viewer.open(source);
    });
  }

  #outline({ zone, surface }) {
    if (!zone.length) return;
    const image = this.#viewer.world.getItemAt(0);
    const size = image.getContentSize();
    const [left, top, right, bottom] = surface.length ? surface : [0, 0, size.x, size.y];
    const [across, down] = [size.x / (right - left), size.y / (bottom - top)];
    const box = image.imageToViewportRectangle(
      (zone[0] - left) * across,
      (zone[1] - top) * down,
      (zone[2] - zone[0]) * across,
      (zone[3] - zone[1]) * down,
    );
    this.#viewer.addOverlay(element("div", { class: "facsimile-zone" }), box);
  }

  clear() {
    this.#viewer?.close();
    return ++this.#turn;
  }

  zoom(factor) {
    this.#viewer?.viewport.zoomBy(factor).applyConstraints();
  }

  fit() {
    this.#viewer?.viewport.goHome();
  }
}
