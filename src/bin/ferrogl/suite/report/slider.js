addEventListener("input", ({ target }) => {
  target.closest(".slider").style.setProperty("--split", `${target.value}%`);
});
