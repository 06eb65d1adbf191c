// The work list's running total, its confirmation and its keys. Every page also works without this.
"use strict";

const dollars = amount => amount.toLocaleString("en-US", { style: "currency", currency: "USD" });
const counted = (count, noun) => `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
const isTyping = target => target.matches("input:not([type=checkbox])");
const hasModifier = event => event.ctrlKey || event.metaKey || event.altKey;

class Row {
  constructor(element) {
    this.element = element;
    this.tick = element.querySelector("[name=row]");
    this.box = element.querySelector(".quantity input");
  }

  get isChanged() { return this.box !== null && this.box.value.trim() !== this.element.dataset.listed; }

  get quantity() { return Number((this.box?.value ?? this.element.dataset.listed).replaceAll(",", "")) || 0; }

  get isDoubled() { return this.quantity > 2 * Number(this.element.dataset.listed); }

  get value() { return this.quantity * Number(this.element.dataset.cost); }

  takes(action) { return this.element.dataset.actions.split(" ").includes(action); }

  showValue() {
    const cell = this.element.querySelector(".value");
    (cell.querySelector("a") ?? cell).textContent = dollars(this.value);
    this.box.classList.toggle("changed", this.isChanged);
  }
}

function setUpWork(form) {
  const rows = [...form.querySelectorAll("tbody tr")].map(element => new Row(element)).filter(row => row.tick);
  const buttons = [...form.querySelectorAll(".actions button")];
  const [all, total, dialog] = ["#all", "#total", "#confirm"].map(id => form.querySelector(id));
  const ticked = () => rows.filter(row => row.tick.checked);
  const worth = some => dollars(some.reduce((sum, row) => sum + row.value, 0));

  function refresh() {
    const some = ticked();
    total.textContent = `${counted(some.length, "row")} ticked: ${worth(some)}`;
    all.checked = some.length > 0 && some.length === rows.length;
    all.indeterminate = some.length > 0 && !all.checked;
    for (const button of buttons) {
      button.hidden = !rows.some(row => row.takes(button.value));
      button.disabled = !some.some(row => row.takes(button.value));
    }
  }

  function tickAll(on) {
    rows.forEach(row => row.tick.checked = on);
    refresh();
  }

  function ask(button) {
    const taking = ticked().filter(row => row.takes(button.value));
    const changed = button.value === "AP" ? taking.filter(row => row.isChanged).length : 0;
    const doubled = button.value === "AP" ? taking.filter(row => row.isDoubled).length : 0;
    const left = ticked().length - taking.length;
    form.querySelector("#question").textContent =
      `${button.textContent} ${counted(taking.length, "row")}, worth ${worth(taking)}?`;
    form.querySelector("#particulars").textContent = [
      changed > 0 ? `You have changed the quantity of ${changed}.` : "",
      doubled > 0 ? `Look again: ${counted(doubled, "row")} would be for over twice what was listed.` : "",
      button.value === "OV" ? "They will be bought whatever the funds have left, and the override is recorded." : "",
      left > 0 ? `That leaves ${counted(left, "ticked row")}, which cannot take this action.` : "",
      "You can take it back until a run posts it.",
    ].join(" ");
    const dated = form.querySelector("#dated");
    dated.hidden = dated.querySelector("input").disabled = !("dated" in button.dataset);
    form.querySelector("#yes").value = button.value;
    dialog.showModal();
  }

  function press(event) {
    const at = rows.findIndex(row => row.element.contains(document.activeElement));
    const inBox = at >= 0 && event.target === rows[at].box;
    const move = step => {
      const next = rows[Math.min(Math.max(at + step, 0), rows.length - 1)];
      (inBox && next?.box ? next.box : next?.tick)?.focus();
    };
    const arrows = at < 0 ? {} : { ArrowDown: () => move(1), ArrowUp: () => move(-1) };
    if (isTyping(event.target)) {
      const leave = () => rows[at].tick.focus();
      return inBox ? { ...arrows, Enter: leave, Escape: leave }[event.key] : undefined;
    }
    const button = buttons.find(each => each.dataset.key === event.key);
    return button ? () => button.click() : {
      ...arrows,
      j: () => move(1),
      k: () => move(-1),
      x: () => rows[at]?.tick.click(),
      e: () => rows[at]?.box?.focus(),
      "*": () => tickAll(!all.checked),
    }[event.key];
  }

  let last = null;
  for (const row of rows) {
    row.tick.addEventListener("click", event => {
      if (event.shiftKey && last) {
        const [from, to] = [rows.indexOf(last), rows.indexOf(row)].sort((one, other) => one - other);
        rows.slice(from, to + 1).forEach(each => each.tick.checked = row.tick.checked);
      }
      last = row;
      refresh();
    });
    row.box?.addEventListener("focus", () => row.box.select());
    row.box?.addEventListener("input", () => {
      row.tick.checked = true;
      row.showValue();
      refresh();
    });
    if (row.isChanged) row.showValue();
  }
  all.addEventListener("change", () => tickAll(all.checked));
  for (const button of buttons) {
    button.addEventListener("click", event => {
      event.preventDefault();
      ask(button);
    });
  }
  form.querySelector("#no").addEventListener("click", () => dialog.close());
  document.addEventListener("keydown", event => {
    const act = dialog.open || hasModifier(event) ? undefined : press(event);
    if (act) {
      event.preventDefault();
      act();
    }
  });
  refresh();
}

document.addEventListener("keydown", event => {
  if (event.key === "/" && !isTyping(event.target) && !hasModifier(event)) {
    event.preventDefault();
    (document.querySelector("#search") ?? document.querySelector("#find")).focus();
  }
});

const work = document.querySelector("#work");
if (work) setUpWork(work);
