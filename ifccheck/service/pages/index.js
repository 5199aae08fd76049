// Narrows the list to one verdict, or to the entries that hold some text.

const tiles = [...document.querySelectorAll(".tile")];
const entries = [...document.querySelectorAll(".entry")];
const find = document.getElementById("find");
let kind = null;

function narrow() {
  const text = find.value.trim().toLowerCase();
  for (const tile of tiles) tile.setAttribute("aria-pressed", tile.dataset.show === kind);
  for (const entry of entries) {
    const isOfKind = !kind || entry.dataset.kinds.split(" ").includes(kind);
    entry.hidden = !isOfKind || !entry.textContent.toLowerCase().includes(text);
  }
  const shown = entries.filter((entry) => !entry.hidden).length;
  document.getElementById("shown").textContent = kind || text ? `${shown} of ${entries.length} shown` : "";
}

for (const tile of tiles) {
  tile.addEventListener("click", () => {
    kind = kind === tile.dataset.show ? null : tile.dataset.show;
    narrow();
  });
}
find.addEventListener("input", narrow);
document.documentElement.classList.add("live");
