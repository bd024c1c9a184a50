// Tracing in the graph: pointing at a claim shows its trace, and a click holds it.
const graph = document.querySelector(".graph");
const panel = document.getElementById("trace");
const nodes = all(".node");
const edges = all(".edge");
let held = null;

function follow(start, from, to, role) {
  const reached = new Set([start]);
  for (const claim of reached) {
    for (const edge of edges.filter((edge) => edge.dataset[from] === claim)) {
      edge.classList.add(role);
      reached.add(edge.dataset[to]);
    }
  }
  reached.delete(start);
  for (const node of nodes) node.classList.toggle(role, reached.has(node.dataset.claim));
  return reached.size;
}

function trace(node) {
  for (const element of [...nodes, ...edges]) element.classList.remove("chosen", "rests-on", "used-by");
  graph.classList.toggle("tracing", node !== null);
  if (!node) return;
  node.classList.add("chosen");
  panel.querySelector("b").textContent = node.querySelector("title").textContent;
  panel.querySelector(".rests-on").textContent = `rests on ${follow(node.dataset.claim, "user", "used", "rests-on")}`;
  panel.querySelector(".used-by").textContent = `used by ${follow(node.dataset.claim, "used", "user", "used-by")}`;
  panel.querySelector("a").setAttribute("href", node.getAttribute("href"));
}

function hold(node) {
  held = node;
  panel.hidden = node === null;
  trace(node);
}

for (const node of nodes) {
  for (const on of ["mouseenter", "focus"]) node.addEventListener(on, () => held || trace(node));
  for (const off of ["mouseleave", "blur"]) node.addEventListener(off, () => held || trace(null));
}
graph?.addEventListener("click", (event) => {
  if (event.ctrlKey || event.metaKey) return;
  const node = event.target.closest(".node");
  // A second click on the same claim follows its link.
  if (node && node === held) return;
  event.preventDefault();
  hold(node);
});
panel?.querySelector("button").addEventListener("click", () => hold(null));
document.addEventListener("keydown", (event) => held && event.key === "Escape" && hold(null));
