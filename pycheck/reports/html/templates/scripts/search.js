// Search and filter. Both live in the address, so that Back, a reload and a copied link keep them.
"use strict";

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const form = document.getElementById("filter");
const entries = all("[data-search]").map((element) => ({
  element,
  text: plain(element.dataset.search),
  numbers: JSON.parse(element.dataset.numbers).map(reference).filter(Boolean),
  section: element.closest("#claims .group")?.querySelector("h3").textContent.match(/^\w+/)?.[0],
}));

// Case, accents and the kind of dash make no difference.
function plain(text) {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").replace(/[\p{Pd}−\s]+/gu, " ").toLowerCase().trim();
}

// Reads "Eq. (5.12)", "Cor. 2.2", "§4.3" or "5.12" as a kind, which may be empty, and a number.
function reference(text) {
  const found = plain(text).match(/^(§|\p{L}+(?=[\s.(\d]))?[\s.]*(\()?((?:\d+|\p{L}(?=\.))(?:\.\d+)*\p{L}?)\)?$/u);
  if (!found) return null;
  const [, word = "", bracket, number] = found;
  return { kind: bracket ? "equation" : word === "§" ? "section" : word, number, certain: !!bracket || /^\d+\./.test(number) };
}

const abbreviates = (short, word) => new RegExp(`^${[...short].join(".*")}`, "u").test(word);

function matcher(query) {
  // Quotation marks, a stop and the part in "Theorem 2.1(a)" come along when words are copied.
  query = query.replace(/["“”]|[.,;:]+(?=["”\s]*$)/g, "").replace(/(?<=\d)\s*\([a-z]+\)$/, "").trim() || query;
  const words = plain(query).split(" ");
  const wanted = reference(query);
  // A number among words is matched whole, so that 5.1 does not find (5.12).
  const has = (entry, word) => {
    const part = reference(word);
    return part?.certain ? isNumbered(entry, part) : entry.text.includes(word);
  };
  const isNumbered = (entry, { kind, number }) =>
    entry.numbers.some((own) => own.number === number && (abbreviates(kind, own.kind) || abbreviates(own.kind, kind)));
  const isSection = wanted?.kind && abbreviates(wanted.kind, "section") && wanted.kind !== "s";
  const isDefinition = wanted?.kind && abbreviates(wanted.kind, "definition");
  return (entry) =>
    (wanted && isNumbered(entry, wanted)) ||
    (isDefinition && entry.element.matches(".definition") && isNumbered(entry, { ...wanted, kind: "" })) ||
    (isSection ? entry.section?.toLowerCase() === wanted.number : words.every((word) => has(entry, word)));
}

function applyFilter() {
  const query = form.q.value.trim();
  const only = form.show.value;
  const matches = matcher(query);
  for (const entry of entries) {
    const tags = entry.element.dataset.tags?.split(" ") ?? [];
    entry.element.hidden = !matches(entry) || (only !== "" && !tags.includes(only));
  }
  for (const group of all(".group, #definitions")) {
    group.hidden = all("[data-search]", group).every((element) => element.hidden);
  }
  for (const node of all(".node")) {
    node.classList.toggle("filtered", document.getElementById(node.dataset.claim).hidden);
  }
  const found = ["claim", "definition"]
    .map((noun) => [all(`.${noun}:not([hidden])`).length, noun])
    .filter(([number]) => number)
    .map(([number, noun]) => `${number} ${noun}${number === 1 ? "" : "s"}`);
  const active = query !== "" || only !== "";
  document.body.classList.toggle("filtering", active);
  form.querySelector("output").value = active ? found.join(", ") || "Nothing found" : "";
  document.getElementById("nothing").hidden = !active || found.length > 0;
}

function readAddress() {
  const parameters = new URLSearchParams(location.search);
  form.q.value = parameters.get("q") ?? "";
  form.show.value = parameters.get("show") ?? "";
  if (form.show.selectedIndex < 0) form.show.value = "";
  applyFilter();
}

// A link to something that the filter hides would lead nowhere.
const isHidden = (hash) => document.getElementById(hash.slice(1))?.closest("[hidden]");

function go(address, replace = false) {
  history[replace ? "replaceState" : "pushState"](null, "", address);
}

form.addEventListener("input", () => {
  const given = [...new FormData(form)].filter(([, value]) => value);
  const search = given.length ? `?${new URLSearchParams(given)}` : "";
  // One search is one step of the history, however many keys it takes.
  go(`${location.pathname}${search}#claims`, location.hash === "#claims" && location.search !== "");
  applyFilter();
  document.getElementById("claims").scrollIntoView();
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  form.q.blur();
});
document.addEventListener("click", (event) => {
  const hash = event.target.closest("a")?.getAttribute("href");
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || !hash?.startsWith("#") || !isHidden(hash)) return;
  event.preventDefault();
  go(location.pathname);
  readAddress();
  location.replace(hash);
});
window.addEventListener("popstate", readAddress);
form.hidden = false;
readAddress();
if (isHidden(location.hash) && location.hash !== "#claims") {
  go(location.pathname + location.hash, true);
  readAddress();
}
