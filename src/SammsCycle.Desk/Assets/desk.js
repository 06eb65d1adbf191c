// What every page has: the search key, the meanings of terms, and folded sections. Each page also works without it.
"use strict";

const isTyping = target => target.matches("input:not([type=checkbox]), select, textarea");
const hasModifier = event => event.ctrlKey || event.metaKey || event.altKey;

document.addEventListener("keydown", event => {
  if (event.key === "/" && !isTyping(event.target) && !hasModifier(event)) {
    event.preventDefault();
    (document.querySelector("#search") ?? document.querySelector("#find")).focus();
  }
});

// A term's meaning is its title, which a pointer shows but a finger cannot.
const meaning = document.querySelector("#meaning");
document.addEventListener("click", event => {
  const term = event.target.closest("abbr[title]");
  meaning.hidden = !term && !meaning.contains(event.target);
  if (!term) return;
  event.preventDefault();
  meaning.querySelector("b").textContent = term.textContent;
  meaning.querySelector("span").textContent = term.title;
  const { left, bottom } = term.getBoundingClientRect();
  meaning.style.left = `${Math.max(4, Math.min(left, document.documentElement.clientWidth - meaning.offsetWidth - 4))}px`;
  meaning.style.top = `${bottom + scrollY + 4}px`;
});
document.addEventListener("keydown", event => meaning.hidden ||= event.key === "Escape");

function unfoldTarget() {
  const target = document.getElementById(location.hash.slice(1));
  const fold = target?.closest("details");
  if (!fold) return;
  fold.open = true;
  target.scrollIntoView();
}
window.addEventListener("hashchange", unfoldTarget);
unfoldTarget();

// Cards that are gathered for a deck are only in their form, so leaving it would lose them.
const gathering = document.querySelector("form[data-gathered]");
if (gathering) {
  const warn = event => event.preventDefault();
  window.addEventListener("beforeunload", warn);
  gathering.addEventListener("submit", () => window.removeEventListener("beforeunload", warn));
}

