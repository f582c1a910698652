addEventListener("input", ({ target }) => {
  target.closest(".slider").style.setProperty("--split", `${target.value}%`);
});

// A second click on the same button turns the order round.
const order = new Intl.Collator(undefined, { numeric: true });
for (const button of document.querySelectorAll("nav button")) {
  button.addEventListener("click", () => {
    const sign = button.dataset.order === "up" ? -1 : 1, key = button.value;
    for (const other of button.parentNode.children) delete other.dataset.order;
    button.dataset.order = sign > 0 ? "up" : "down";
    const compare = (a, b) => key === "matching" ? a[key] - b[key] : order.compare(a[key], b[key]);
    const sheet = document.querySelector(".sheet");
    sheet.append(...[...sheet.children].sort(
      (a, b) => sign * compare(a.dataset, b.dataset) || order.compare(a.dataset.name, b.dataset.name)));
  });
}

addEventListener("click", ({ target }) => {
  const tile = target.closest(".tile");
  if (tile) document.querySelector(tile.hash).open = true;
});
