// The work list's ticks, its running total, its confirmation and its keys. It is served after desk.js.

// Half a cent rounds up, as it does in the figures that the desk prints.
const dollars = amount => (Math.round(amount * 100 + 1e-4) / 100).toLocaleString("en-US", { style: "currency", currency: "USD" });
const counted = (count, noun) => `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
const wholeNumber = text => /^(\d{1,9}|\d{1,3}(,\d{3}){1,2})$/.test(text) ? Number(text.replaceAll(",", "")) : null;

// What this tab has ticked or typed, by each row's identity. It outlives the page, and so paging, Back and a reload.
// A mark has all that the total and the form need, since its row may be on another page.
class Marks {
  constructor(scope) {
    this.scope = scope;
    this.load();
  }

  load() {
    const kept = JSON.parse(sessionStorage.getItem(this.scope) ?? "{}");
    this.byKey = new Map(kept.marks);
    this.sent = kept.sent ?? [];
  }

  save() { sessionStorage.setItem(this.scope, JSON.stringify({ marks: [...this.byKey], sent: this.sent })); }

  get ticked() { return [...this.byKey.values()].filter(mark => mark.isTicked); }

  forget(ids) {
    for (const [key, mark] of this.byKey) {
      if (ids.includes(mark.id)) this.byKey.delete(key);
    }
  }
}

class Row {
  constructor(element) {
    this.element = element;
    this.key = element.dataset.key;
    this.listed = element.dataset.listed;
    this.verbs = Object.fromEntries(element.dataset.verbs.split("|").map(verb => verb.split(":")));
    this.tick = element.querySelector("[name=row]");
    this.box = element.querySelector(".quantity input");
  }

  get typed() { return this.box?.value.trim() ?? this.listed; }

  // Null if the row is as it was listed.
  get mark() {
    if (!this.tick.checked && this.typed === this.listed) return null;
    const value = (wholeNumber(this.typed) ?? 0) * Number(this.element.dataset.cost);
    const { typed, verbs } = this;
    return { id: this.tick.value, isTicked: this.tick.checked, box: this.box?.name, typed, value, verbs };
  }

  show(mark) {
    this.tick.checked = mark?.isTicked ?? false;
    if (this.box) this.box.value = mark?.typed ?? this.listed;
    this.showFigures();
  }

  showFigures() {
    const quantity = wholeNumber(this.typed);
    this.showFault(quantity === null ? "Enter a whole number, such as 25." : "");
    if (!this.box) return;
    const cell = this.element.querySelector(".value");
    (cell.querySelector("a") ?? cell).textContent = dollars((quantity ?? 0) * Number(this.element.dataset.cost));
    this.box.classList.toggle("changed", this.typed !== this.listed);
    this.element.querySelector(".lower").hidden = quantity === null || quantity >= Number(this.listed);
  }

  showFault(text) {
    const fault = this.element.querySelector(".fault");
    fault.textContent = text;
    fault.hidden = text === "";
    this.box?.setAttribute("aria-invalid", text !== "");
  }
}

class WorkForm {
  constructor(form) {
    this.form = form;
    this.marks = new Marks(form.dataset.scope);
    this.everyRow = [...form.querySelectorAll("tbody tr[data-key]")].map(element => new Row(element));
    this.rows = this.everyRow.filter(row => row.tick);
    this.buttons = [...form.querySelectorAll(".actions button[name=action]")];
    this.all = form.querySelector("#all");
    this.dialog = form.querySelector("#confirm");
  }

  // Ticks come only from the marks, and never from what a browser remembers of the boxes' places.
  restore() {
    const { marks } = this;
    marks.load();
    this.dialog.close();
    if (!("refused" in this.form.dataset)) marks.forget(marks.sent);
    marks.sent = [];
    const stale = this.everyRow.filter(row => marks.byKey.has(row.key) && marks.byKey.get(row.key).id !== row.tick?.value);
    stale.forEach(row => marks.byKey.delete(row.key));
    const notice = this.form.querySelector("#cleared");
    notice.textContent = `Your tick and quantity are cleared on ${counted(stale.length, "row")} that changed, or got an answer, since you saw it.`;
    notice.hidden = stale.length === 0;
    this.showMarks();
  }

  showMarks() {
    this.rows.forEach(row => row.show(this.marks.byKey.get(row.key)));
    this.noteMarks();
  }

  noteMarks() {
    for (const row of this.rows) {
      const mark = row.mark;
      if (mark) this.marks.byKey.set(row.key, mark);
      else this.marks.byKey.delete(row.key);
    }
    this.marks.save();
    this.showTotal();
    this.buttons.forEach(button => this.nameButton(button));

    // To cancel a disposal is to keep the stock, and one button for that is enough.
    this.buttons.forEach((button, at) => button.hidden ||= this.buttons.slice(at + 1).some(later => later.textContent === button.textContent));
  }

  get elsewhere() { return this.marks.ticked.filter(mark => !this.rows.some(row => row.tick.value === mark.id)); }

  showTotal() {
    const { ticked } = this.marks;
    const worth = dollars(ticked.reduce((sum, mark) => sum + mark.value, 0));
    const away = this.elsewhere.length;
    this.form.querySelector("#total").textContent = `${counted(ticked.length, "row")} ticked: ${worth}`;
    this.form.querySelector("#elsewhere").textContent = away > 0 ? `${away.toLocaleString("en-US")} not on this page` : "";
    this.form.querySelector("#clear").hidden = this.marks.byKey.size === 0;
    this.all.checked = this.rows.length > 0 && this.rows.every(row => row.tick.checked);
    this.all.indeterminate = ticked.length > away && !this.all.checked;
  }

  // A button has the verbs of the ticked rows or, until some are ticked, of the page's.
  nameButton(button) {
    const { ticked } = this.marks;
    const rows = ticked.length > 0 ? ticked : this.rows;
    const verbs = [...new Set(rows.map(row => row.verbs[button.value]).filter(Boolean))];
    const isTooMany = ticked.length === 0 && verbs.length > 2;
    button.textContent = isTooMany ? button.dataset.word : verbs.join(" / ");
    button.hidden = verbs.length === 0;
    button.disabled = ticked.length === 0;
  }

  tickAll(on) {
    this.rows.forEach(row => row.tick.checked = on);
    this.noteMarks();
  }

  // The desk itself words the confirmation, from the same edits that then make the cards.
  async ask(button) {
    const fields = this.elsewhere.flatMap(mark => mark.box ? [["row", mark.id], [mark.box, mark.typed]] : [["row", mark.id]]);
    const body = new URLSearchParams([...new FormData(this.form), ...fields, ["action", button.value]]);
    this.form.inert = true;
    try {
      const response = await fetch(this.form.dataset.review, { method: "POST", body });
      if (!response.ok) throw new Error(response.status === 413 ? "Too many rows are ticked to send at once." : "The desk did not take that. Reload the page.");
      this.dialog.innerHTML = await response.text();
    } catch (error) {
      const text = error instanceof TypeError ? "The desk does not answer. Is `samms desk` still running?" : error.message;
      this.dialog.innerHTML = '<p id="question"></p><button type="button" id="no">Go back</button>';
      this.dialog.firstChild.textContent = text;
    }
    this.form.inert = false;
    this.dialog.append(...fields.map(([name, value]) => Object.assign(document.createElement("input"), { type: "hidden", name, value })));
    for (const { row, cause } of this.faults) {
      this.rows.find(each => each.tick.value === row)?.showFault(`Not taken: ${cause}.`);
    }
    this.dialog.showModal();
  }

  get faults() { return [...this.dialog.querySelectorAll("#faults li")].map(fault => fault.dataset); }

  answerDialog(event) {
    if (event.target.id === "untick") {
      this.marks.forget(this.faults.map(fault => fault.row));
      this.showMarks();
    }
    if (event.target.id === "untick" || event.target.id === "no") this.dialog.close();
  }

  // The marks stay until the next page shows that the form was taken.
  noteSent() {
    const passedOver = [...this.dialog.querySelectorAll("[data-passed-over]")].map(each => each.dataset.passedOver);
    this.marks.sent = this.marks.ticked.map(mark => mark.id).filter(id => !passedOver.includes(id));
    this.marks.save();
  }

  press(event) {
    const { rows } = this;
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
    const button = this.buttons.find(each => each.dataset.key === event.key && !each.hidden);
    return button ? () => button.click() : {
      ...arrows,
      j: () => move(1),
      k: () => move(-1),
      x: () => rows[at]?.tick.click(),
      e: () => rows[at]?.box?.focus(),
      "*": () => this.tickAll(!this.all.checked),
    }[event.key];
  }

  listenToRows() {
    const { rows } = this;
    let last = null;
    for (const row of rows) {
      row.tick.addEventListener("click", event => {
        if (event.shiftKey && last) {
          const [from, to] = [rows.indexOf(last), rows.indexOf(row)].sort((one, other) => one - other);
          rows.slice(from, to + 1).forEach(each => each.tick.checked = row.tick.checked);
        }
        last = row;
        this.noteMarks();
      });
      row.box?.addEventListener("focus", () => row.box.select());
      row.box?.addEventListener("input", () => {
        row.tick.checked = true;
        row.showFigures();
        this.noteMarks();
      });
    }
  }

  start() {
    this.listenToRows();
    this.all.addEventListener("change", () => this.tickAll(this.all.checked));
    this.form.querySelector("#clear").addEventListener("click", () => {
      this.marks.byKey.clear();
      this.showMarks();
    });
    for (const button of this.buttons) {
      button.addEventListener("click", event => {
        event.preventDefault();
        this.ask(button);
      });
    }
    this.dialog.addEventListener("click", event => this.answerDialog(event));
    this.dialog.addEventListener("close", () => {
      if (!this.dialog.open) this.dialog.replaceChildren();
    });
    this.form.addEventListener("submit", () => this.noteSent());
    document.addEventListener("keydown", event => {
      const act = this.dialog.open || this.form.inert || hasModifier(event) ? undefined : this.press(event);
      if (act) {
        event.preventDefault();
        act();
      }
    });

    // A page that comes back whole from the browser's cache would show rows that have since been decided.
    window.addEventListener("pageshow", event => event.persisted && location.reload());
    this.restore();
  }
}

const work = document.querySelector("#work");
if (work) new WorkForm(work).start();
