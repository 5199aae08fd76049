// Sends models to the API, and keeps the list of checks up to date. Names are only ever set as text.

const JOBS = "/api/v1/jobs";
const PAGE = 20;
const BUSY_MS = 700;
const IDLE_MS = 10000;
const MEGABYTE = 2 ** 20;
const UNREACHABLE = "The server does not answer. Checks that it has accepted are kept.";

const byId = (id) => document.getElementById(id);
const form = byId("submission");
const chosen = new Map();
const entries = new Map();
let token = sessionStorage.getItem("token");
let offset = 0;
let turn = 0;
let timer;

function show(element, text) {
  element.hidden = !text;
  if (element.textContent !== (text || "")) element.textContent = text || "";
}

function make(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

// With XMLHttpRequest, since fetch cannot tell how much of an upload has gone.
function call(method, path, body, onProgress = null) {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open(method, path);
    request.responseType = "json";
    if (token) request.setRequestHeader("Authorization", `Bearer ${token}`);
    request.upload.onprogress = onProgress;
    request.onloadend = () => {
      const { status, response } = request;
      const failure = status ? `The server answered with status ${status}.` : UNREACHABLE;
      resolve({ status, response, problem: status >= 200 && status < 300 ? "" : (response?.detail ?? failure) });
    };
    request.send(body);
  });
}

// The files to send

function choose(files) {
  const kinds = byId("picker").accept.split(",");
  const others = [];
  for (const file of files) {
    if (kinds.some((kind) => file.name.toLowerCase().endsWith(kind))) chosen.set(file.name, file);
    else others.push(file.name);
  }
  const hint = "Export the model as IFC, and drop the files themselves or a zip of them.";
  show(byId("problem"), others.length && `${others.join(", ")} cannot be checked. ${hint}`);
  byId("chosen").replaceChildren(...[...chosen.values()].map(fileLine));
}

function fileLine(file) {
  const size = file.size < MEGABYTE ? `${Math.ceil(file.size / 1024)} kB` : `${(file.size / MEGABYTE).toFixed(1)} MB`;
  const remove = Object.assign(make("button", "Remove", "link"), { type: "button", ariaLabel: `Remove ${file.name}` });
  remove.onclick = () => chosen.delete(file.name) && choose([]);
  const line = make("li", "");
  line.append(make("span", file.name), make("span", size, "quiet"), remove);
  return line;
}

async function send(event) {
  event.preventDefault();
  const files = [...chosen.values()];
  const limit = Number(form.dataset.megabytes);
  if (!files.length) return show(byId("problem"), "Choose an IFC file first.");
  if (files.reduce((sum, file) => sum + file.size, 0) > limit * MEGABYTE) {
    return show(byId("problem"), `The files are over the limit of ${limit} MB. Zip them, and drop the zip.`);
  }
  const body = new FormData(form);
  for (const file of files) body.append("files", file);
  const bar = Object.assign(byId("sending"), { hidden: false, value: 0 });
  byId("send").disabled = true;
  const { problem } = await call("POST", JOBS, body, (sent) => (bar.value = sent.loaded / (sent.total || 1)));
  bar.hidden = true;
  byId("send").disabled = false;
  if (problem) return show(byId("problem"), problem);
  for (const file of files) chosen.delete(file.name);
  choose([]);
  await turnTo(0);
  byId("jobs").firstElementChild?.scrollIntoView({ block: "nearest" });
}

// The list of checks

async function refresh() {
  const own = ++turn;
  clearTimeout(timer);
  const { status, response, problem } = await call("GET", `${JOBS}?limit=${PAGE}&offset=${offset}`);
  if (own !== turn) return;
  byId("login").hidden = status !== 401;
  byId("desk").hidden = status === 401;
  byId("refused").hidden = !token;
  if (status === 401) return;
  show(byId("trouble"), problem);
  if (!problem && offset && !response.jobs.length) return turnTo(offset - PAGE);
  if (!problem) list(response);
  const isBusy = problem || response.jobs.some((job) => job.state !== "done");
  timer = setTimeout(refresh, isBusy ? BUSY_MS : IDLE_MS);
}

function turnTo(first) {
  offset = first;
  return refresh();
}

// Entries are changed in place, so that the focus and open lists stay as they are.
function list({ jobs, total }) {
  for (const [id, entry] of entries) {
    if (!jobs.some((job) => job.id === id) && entries.delete(id)) entry.remove();
  }
  jobs.forEach((job, place) => {
    if (!entries.has(job.id)) {
      entries.set(job.id, byId("entry").content.firstElementChild.cloneNode(true));
      byId("jobs").insertBefore(entries.get(job.id), byId("jobs").children[place] ?? null);
    }
    fill(entries.get(job.id), job);
  });
  byId("none").hidden = total > 0;
  byId("newer").hidden = !offset;
  byId("older").hidden = offset + PAGE >= total;
}

function fill(entry, job) {
  if (entry.dataset.state === "done") return;
  entry.dataset.state = job.state;
  const part = (selector) => entry.querySelector(selector);
  const { result, settings } = job;
  const state = result?.verdict ?? job.state;
  const name = result?.project ?? settings.name ?? job.files[0];
  const when = new Date(job.submitted).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  const zone = result?.zone ?? settings.zone;
  const lowered = result?.lowered ?? [];
  part(".mark").className = `mark ${state}`;
  show(part(".mark"), state.replace("-", " "));
  show(part("h3"), name);
  show(part(".about"), [when, zone && `Zone ${zone}`, job.files.join(", ")].filter(Boolean).join(" · "));
  show(part(".reason"), result?.reason ?? job.stage ?? "Waiting for its turn");
  Object.assign(part("progress"), { hidden: job.state !== "running", value: job.progress });
  part(".lowers").hidden = !lowered.length;
  show(part(".lowers span"), `Lowers the demand in ${lowered.length} ${lowered.length > 1 ? "ways" : "way"}`);
  part(".lowers ul").replaceChildren(...lowered.map((text) => make("li", text)));
  for (const link of entry.querySelectorAll("a")) {
    link.hidden = !job.reports[link.dataset.kind];
    if (!link.hidden) link.href = job.reports[link.dataset.kind];
  }
  part(".delete").onclick = () => confirm(`Delete the check of ${name}, with its reports?`) && remove(job);
}

async function remove(job) {
  const { status, problem } = await call("DELETE", `${JOBS}/${job.id}`);
  await refresh();
  if (problem && status !== 404) show(byId("trouble"), problem);
}

// Wiring. A file may be dropped anywhere, since a near miss would make the browser leave the page.

for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    event.preventDefault();
    byId("drop").classList.toggle("over", type === "dragover");
    if (type === "drop") choose(event.dataTransfer.files);
  });
}
byId("picker").onchange = ({ target }) => {
  choose(target.files);
  target.value = "";
};
form.elements.town?.addEventListener("input", ({ target }) => {
  const town = [...target.list.options].find((it) => it.value.toLowerCase() === target.value.trim().toLowerCase());
  form.elements.zone.options[0].text = town ? `${town.dataset.zone}, from the town` : "From the town";
});
form.onsubmit = send;
byId("newer").onclick = () => turnTo(offset - PAGE);
byId("older").onclick = () => turnTo(offset + PAGE);
byId("login").onsubmit = (event) => {
  event.preventDefault();
  token = event.target.elements.token.value.trim();
  sessionStorage.setItem("token", token);
  refresh();
};
refresh();
