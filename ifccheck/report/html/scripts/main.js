// page.py joins the scripts into one module, with this one last.

document.documentElement.classList.add("live");
const clearFilters = setUpFilters();
setUpPlans();
setUpPrinting();
const explorer = new Explorer(await unpack(one("#payload").textContent));
setUpLinks(clearFilters, (finding) => explorer.chooseFinding(finding));
document.documentElement.classList.add("ready");
