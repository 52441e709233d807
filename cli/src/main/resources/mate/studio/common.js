// What every part of the page uses. Text always goes in as text, never as markup.
'use strict';

const byId = (id) => document.getElementById(id);

function element(tag, text = '', className = '') {
  const made = document.createElement(tag);
  made.textContent = text;
  made.className = className;
  return made;
}

function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

async function api(action, request = {}) {
  const response = await fetch(`api/${action}${location.search}`, {method: 'POST', body: JSON.stringify(request)})
      .catch(() => { throw new Error('The studio has stopped. Unsaved text stays in this page.'); });
  if (!response.ok) throw new Error((await response.text()).trim());
  return response.json();
}

// Each source of trouble clears its own message only.
const troubles = new Map();

function showTrouble(source, text) {
  if (text) troubles.set(source, text); else troubles.delete(source);
  setText(byId('trouble'), [...new Set(troubles.values())].join('\n'));
  byId('trouble').hidden = troubles.size === 0;
}

async function attempt(source, work) {
  try {
    const result = await work();
    showTrouble(source, '');
    return result;
  } catch (problem) {
    showTrouble(source, problem.message);
    return undefined;
  }
}

function debounced(delayMs, work) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(work, delayMs);
  };
}

async function repeatedly(source, pauseMs, work) {
  for (;;) {
    await attempt(source, work);
    await new Promise((resolve) => setTimeout(resolve, pauseMs));
  }
}
