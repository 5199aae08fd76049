// What needs no model: filters, the choice of plan, links to findings, and printing.

function setUpFilters() {
  const selects = all("#filters select");
  const apply = () => {
    const wanted = selects.filter((select) => select.value);
    for (const finding of all(".finding")) {
      finding.hidden = !wanted.every((select) => finding.dataset[select.name].split(" ").includes(select.value));
    }
    for (const gap of all(".gap")) gap.hidden = !one(".finding:not([hidden])", gap);
    const share = (section) => `${all(`${section} .finding:not([hidden])`).length} of ${all(`${section} .finding`).length}`;
    one("#shown").textContent = wanted.length
      ? `The filters leave ${share("#findings")} findings, and ${share("#unchecked")} that were not decided.`
      : "";
  };
  selects.forEach((select) => select.addEventListener("change", apply));
  return function clear() {
    selects.forEach((select) => { select.value = ""; });
    apply();
  };
}

function showPlan(storey) {
  one("#plan").value = storey;
  for (const plan of all(".plan")) plan.classList.toggle("away", plan.dataset.plan !== storey);
}

function setUpPlans() {
  const select = one("#plan");
  if (!select) return;
  select.addEventListener("change", () => showPlan(select.value));
  showPlan((one(".plan:has(.number)") ?? one(".plan")).dataset.plan);
}

// Opens a finding that a link or the address names, wherever it is folded or filtered away.
function setUpLinks(clearFilters, onFollow) {
  const follow = (hash) => {
    const finding = /^#finding-\d+$/.test(hash) && one(hash);
    if (!finding) return;
    if (finding.hidden) clearFilters();
    finding.closest(".gap")?.setAttribute("open", "");
    finding.open = true;
    finding.scrollIntoView();
    one("summary", finding).focus({ preventScroll: true });
    onFollow(finding);
  };
  document.addEventListener("click", (event) => {
    const hash = event.target.closest('a[href^="#finding-"]')?.hash;
    if (!hash) return;
    event.preventDefault();
    follow(hash);
  });
  addEventListener("hashchange", () => follow(location.hash));
  follow(location.hash);
}

function setUpPrinting() {
  let folded = [];
  addEventListener("beforeprint", () => {
    folded.push(...all("details:not([open])"));
    folded.forEach((details) => { details.open = true; });
  });
  addEventListener("afterprint", () => {
    folded.forEach((details) => { details.open = false; });
    folded = [];
  });
}
