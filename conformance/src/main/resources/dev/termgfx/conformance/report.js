"use strict";
const form = document.getElementById("filters");
const rules = [...document.querySelectorAll("tr.rule")];
const open = new Set();

function matches(rule) {
  const { text, group, level, outcome, terminal } = form.elements;
  const words = rule.cells[0].textContent.toLowerCase();
  const scope = terminal.value ? rule.cells[terminal.value] : rule;
  return text.value.toLowerCase().split(/\s+/).every(word => words.includes(word))
    && (!group.value || rule.dataset.group === group.value)
    && (!level.value || rule.dataset.level === level.value)
    && scope.querySelector(outcome.value || ".badge") !== null;
}

function refresh() {
  for (const rule of rules) {
    rule.hidden = !matches(rule);
    rule.nextElementSibling.hidden = rule.hidden || !open.has(rule);
    rule.querySelector("button").setAttribute("aria-expanded", open.has(rule));
  }
  for (const feature of document.querySelectorAll("tbody")) {
    feature.hidden = !feature.querySelector("tr.rule:not([hidden])");
  }
  form.elements.count.value = `${rules.filter(rule => !rule.hidden).length} of ${rules.length} rules`;
}

function openLinkedRule() {
  rules.filter(rule => "#" + rule.id === location.hash).forEach(rule => open.add(rule));
  refresh();
}

for (const heading of [...document.querySelectorAll("thead th")].slice(2)) {
  form.elements.terminal.add(new Option("on " + heading.textContent, heading.cellIndex));
}
for (const [name, value] of new URLSearchParams(location.search)) {
  const field = form.elements.namedItem(name);
  if (field) field.value = value;
}
for (const rule of rules) {
  rule.addEventListener("click", () => {
    if (!open.delete(rule)) open.add(rule);
    refresh();
  });
}
form.addEventListener("input", refresh);
form.addEventListener("submit", event => event.preventDefault());
addEventListener("hashchange", openLinkedRule);
form.hidden = false;
openLinkedRule();
