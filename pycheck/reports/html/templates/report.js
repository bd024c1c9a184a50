// Filtering, search, and tracing in the graph. The page reads in full without them.
"use strict";

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const form = document.getElementById("filter");
const search = form.querySelector("[type=search]");
const claims = all(".claim");
const nodes = all(".node");
const edges = all(".edge");

function applyFilter() {
  const words = search.value.toLowerCase().split(/\s+/);
  const statuses = all(":checked", form).map((box) => box.value);
  for (const claim of claims) {
    const text = claim.dataset.search.toLowerCase();
    claim.hidden = !statuses.includes(claim.dataset.status) || !words.every((w) => text.includes(w));
  }
  for (const group of all(".group")) group.hidden = all(".claim", group).every((c) => c.hidden);
  for (const node of nodes) {
    node.classList.toggle("filtered", document.getElementById(node.dataset.claim).hidden);
  }
  const shown = claims.filter((claim) => !claim.hidden).length;
  form.querySelector("output").value = `${shown} of ${claims.length}`;
}

// A link to something that the filter hides would lead nowhere.
function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  if (target?.closest("[hidden]")) {
    form.reset();
    applyFilter();
    target.scrollIntoView();
  }
}

function follow(start, from, to) {
  const reached = new Set([start]);
  for (const claim of reached) {
    for (const edge of edges.filter((edge) => edge.dataset[from] === claim)) {
      edge.classList.add("traced");
      reached.add(edge.dataset[to]);
    }
  }
  return reached;
}

function trace(claim) {
  for (const element of all(".traced")) element.classList.remove("traced");
  document.querySelector(".graph").classList.toggle("tracing", claim !== null);
  const reached = new Set([...follow(claim, "used", "user"), ...follow(claim, "user", "used")]);
  for (const node of nodes) node.classList.toggle("traced", reached.has(node.dataset.claim));
}

for (const node of nodes) {
  for (const on of ["mouseenter", "focus"]) node.addEventListener(on, () => trace(node.dataset.claim));
  for (const off of ["mouseleave", "blur"]) node.addEventListener(off, () => trace(null));
}
form.addEventListener("input", () => {
  applyFilter();
  const section = document.getElementById("claims");
  if (section.getBoundingClientRect().top < 0) section.scrollIntoView();
});
form.addEventListener("submit", (event) => event.preventDefault());
document.addEventListener("click", (event) => {
  const address = event.target.closest("a")?.getAttribute("href");
  if (address?.startsWith("#")) reveal(address);
});
window.addEventListener("hashchange", () => reveal(location.hash));
window.addEventListener("pageshow", applyFilter);
form.hidden = false;
applyFilter();
