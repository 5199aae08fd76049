// Ties the findings, the 3D view and the inspector to one choice.

class Explorer {
  static MORE_PLACES = 100;

  choice = { finding: null, element: null };

  constructor(model) {
    this.model = model;
    const canvas = one("canvas");
    // The picture is kept so that it can be printed.
    const gl = canvas.getContext("webgl2", { alpha: false, preserveDrawingBuffer: true });
    this.viewer = gl && new Viewer(canvas, gl, model.solids, (solid) => this.#pick(solid));
    one("#no-3d").hidden = Boolean(gl);
    for (const part of all("canvas, .zoom, #legend, #model > .controls, .finder span")) part.hidden = !gl;
    this.#listen();
    this.#show(true);
  }

  chooseFinding(details) {
    one(".finding.chosen")?.classList.remove("chosen");
    details?.classList.add("chosen");
    this.choice = { finding: details && this.model.findings[details.dataset.finding], element: null };
    if (details) one("#storey").value = "";
    if (details && !details.dataset.places) this.#listPlaces(details, all(".places tbody tr", details).length);
    this.#inspect([]);
    this.#show(true);
  }

  // From a list, which may name an element that is out of sight.
  chooseElement = (element) => {
    one("#storey").value = "";
    this.#select(element);
    this.viewer?.fit();
    one("#inspector").focus({ preventScroll: true });
    one("#model").scrollIntoView({ block: "nearest" });
  };

  #listen() {
    for (const details of all(".finding")) {
      one("summary", details).addEventListener("click", () => {
        if (!details.open) this.chooseFinding(details);
        else if (details.matches(".chosen")) this.chooseFinding(null);
      });
      one("[data-show]", details).addEventListener("click", () => {
        this.chooseFinding(details);
        one("#model").scrollIntoView({ block: "nearest" });
      });
      one("[data-more]", details)?.addEventListener("click", () => {
        this.#listPlaces(details, all(".places tbody tr", details).length + Explorer.MORE_PLACES);
      });
    }
    one("#colouring").addEventListener("change", () => this.chooseFinding(null));
    one("#bare").addEventListener("change", () => this.#show(false));
    one("#storey").addEventListener("change", ({ target }) => {
      if (one(`[data-plan="${target.value}"]`)) showPlan(target.value);
      this.#show(true);
    });
    one("#zoom-in").addEventListener("click", () => this.viewer.zoom(Viewer.STEP));
    one("#zoom-out").addEventListener("click", () => this.viewer.zoom(1 / Viewer.STEP));
    one("#fit").addEventListener("click", () => this.viewer.fit());
    one("#find").addEventListener("input", ({ target }) => {
      const query = target.value.trim();
      this.#inspect(query ? matches(this.model, query, this.chooseElement) : []);
    });
    one("#model").addEventListener("keydown", ({ key }) => key === "Escape" && this.#close());
  }

  #pick(solid) {
    this.viewer.isFitted = false;
    this.#select(this.model.bodies[solid]?.element ?? null);
  }

  #select(element) {
    this.choice.element = element;
    this.#inspect(element ? description(this.model, element, this.chooseElement) : []);
    this.#show(false);
  }

  #close() {
    this.#select(null);
    one(this.viewer ? "canvas" : "#find").focus({ preventScroll: true });
  }

  #inspect(content) {
    const panel = one("#inspector");
    panel.replaceChildren(link("Close", () => this.#close()), ...content);
    panel.hidden = !content.length;
    panel.scrollTop = 0;
  }

  // The page is written with a finding's first few places, as text. Here they become ways to their elements.
  #listPlaces(details, count) {
    const { places } = this.model.findings[details.dataset.finding];
    const rows = places.slice(0, count).map(({ where, working, element }) => node(
      "tr", {},
      node("td", {}, element ? link(where || nameOf(element), () => this.chooseElement(element)) : where),
      node("td", {}, working),
    ));
    one(".places tbody", details).replaceChildren(...rows);
    details.dataset.places = rows.length;
    const rest = one(".rest", details);
    if (!rest) return;
    one("span", rest).textContent = rows.length;
    rest.hidden = rows.length === places.length;
  }

  #show(refit) {
    const { finding, element } = this.choice;
    const storey = one("#storey").value;
    const boxed = this.model.boxed ? `${counted(this.model.boxed, "intricate element")} drawn as boxes.` : "";
    const title = element ? nameOf(element) : finding?.title;
    one("#showing").replaceChildren(
      node("span", {}, title ? `${title} ` : boxed, title && link("Show all", () => this.chooseFinding(null))),
    );
    if (!this.viewer) return;
    const dress = dressed(this.model, {
      ...this.choice,
      colouring: one("#colouring").value,
      isBare: one("#bare").checked,
      storey: storey && storey.split(" ").map(Number),
    });
    one("#legend").replaceChildren(...dress.legend.map(([name, colour]) => {
      const swatch = node("i", {});
      swatch.style.background = colour;
      return node("li", {}, swatch, name);
    }));
    this.viewer.show(dress);
    if (refit) this.viewer.fit();
  }
}
