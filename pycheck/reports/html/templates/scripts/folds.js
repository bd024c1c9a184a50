// On a phone each entry starts as its heading. What the reader has opened is kept in the history,
// since the browser restores a place by its height on the page.
const phone = matchMedia("(max-width: 50rem)");
const folds = all(".fold");
const FEW_FOUND = 2;
const entryOf = (fold) => fold.parentElement;

function refold() {
  if (!phone.matches) return;
  const isFew = all("[data-search]:not([hidden])").length <= FEW_FOUND;
  for (const fold of folds) {
    const { id, dataset } = entryOf(fold);
    const isWanted = location.hash === `#${id}` || (isFew && "search" in dataset) || !!fold.querySelector(".badge.failed");
    fold.open = history.state?.[id] ?? isWanted;
  }
}

const unfold = () => folds.forEach((fold) => (fold.open = true));

for (const fold of folds) {
  fold.querySelector("summary").addEventListener("click", (event) => {
    if (!event.target.closest("a")) history.replaceState({ ...history.state, [entryOf(fold).id]: !fold.open }, "");
  });
}
form.addEventListener("input", refold);
window.addEventListener("popstate", refold);
window.addEventListener("beforeprint", unfold);
window.addEventListener("afterprint", refold);
refold();
