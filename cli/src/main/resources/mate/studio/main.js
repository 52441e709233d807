// Joins the parts of the page.
'use strict';

const LOG_LINES = 400;

function showPage(name) {
  for (const button of document.querySelectorAll('nav button')) {
    byId(button.dataset.page).hidden = button.dataset.page !== name;
    if (button.dataset.page === name) button.setAttribute('aria-current', 'page'); else button.removeAttribute('aria-current');
  }
  document.querySelector('.CodeMirror')?.CodeMirror.refresh();
}

function startTheme() {
  const root = document.documentElement.dataset;
  const dark = matchMedia('(prefers-color-scheme: dark)');
  dark.onchange = () => { root.theme = localStorage.getItem('theme') ?? (dark.matches ? 'dark' : 'light'); };
  dark.onchange();
  byId('theme').onclick = () => {
    root.theme = root.theme === 'dark' ? 'light' : 'dark';
    localStorage.setItem('theme', root.theme);
  };
}

function define(id, pairs) {
  const shown = pairs.length ? pairs : [['', 'None.']];
  byId(id).replaceChildren(...shown.flatMap(([term, meaning]) => [element('dt', term), element('dd', meaning)]));
}

function showReference(project) {
  define('functions', project.functions.map((each) =>
      [`${each.name}(${each.takes.join(', ')})${each.gives ? ` → ${each.gives}` : ''}`, each.description]));
  define('contexts', project.contexts.map((each) => [each.name, each.description]));
  setText(byId('words'), [...project.lexicon.keywords, ...project.lexicon.builtins].join(' '));
}

function showShared(slots) {
  const described = (kind, named) => Object.entries(named).map(([name, slot]) => [name, `${kind} ${slot}`]);
  define('shared', [...described('Variable', slots.variables), ...described('Buffer', slots.buffers)]);
}

function log(events) {
  const pane = byId('log');
  const atEnd = pane.scrollHeight - pane.scrollTop - pane.clientHeight < 20;
  pane.append(...events.slice(-LOG_LINES).map(({fields, summary}) => {
    const mote = fields.mote === undefined ? '' : `mote ${fields.mote}`;
    return element('div', `${fields.time.toFixed(2).padStart(8)}  ${mote.padEnd(10)}${fields.event.padEnd(11)}${summary}`, fields.event);
  }));
  while (pane.children.length > LOG_LINES) pane.firstChild.remove();
  if (atEnd) pane.scrollTop = pane.scrollHeight;
}

function startControls(project, editors, map) {
  const control = (action, request) => attempt('control', () => api(action, {mote: map.chosen, ...request}));
  let paused = false;
  const setPace = (pause) => {
    paused = pause;
    setText(byId('pause'), paused ? 'Resume' : 'Pause');
    control('speed', {speed: paused ? 0 : Number(byId('speed').value)});
  };
  document.querySelectorAll(project.simulated ? '.attached' : '.simulated').forEach((each) => { each.hidden = true; });
  byId('sensor').append(...project.functions.filter((each) => each.sensor).map((each) => element('option', each.name)));
  byId('sensing').hidden ||= byId('sensor').length === 0;
  byId('pause').onclick = () => setPace(!paused);
  byId('speed').onchange = () => setPace(paused);
  ['kill', 'reboot', 'survey'].forEach((action) => { byId(action).onclick = () => control(action); });
  byId('inspector').onsubmit = (event) => {
    event.preventDefault();
    control('sensor', {name: byId('sensor').value, value: Number(byId('reading').value)});
  };
  byId('inject').onclick = () => attempt('control', () => editors.inject());
  addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) byId('inject').click();
  });
  if (project.simulated) setPace(false);
}

async function start() {
  startTheme();
  document.querySelectorAll('nav button').forEach((button) => { button.onclick = () => showPage(button.dataset.page); });
  const [project] = await Promise.all([api('project'), startComposer()]);
  if (!project.name) {
    document.querySelectorAll('nav button:not([data-page=compose])').forEach((button) => { button.disabled = true; });
    setText(byId('project'), 'This folder has no VM yet');
    showPage('compose');
    return;
  }
  setText(byId('project'), `${project.name} · ${project.language} · ${project.simulated ? 'simulated motes' : 'attached mote'}`);
  showReference(project);
  const editors = new Editors(project, await api('files'), showShared);
  const map = new NetworkMap(project.links);
  const plot = new Plot();
  startControls(project, editors, map);
  let seen = 0;
  repeatedly('poll', 100, async () => {
    const news = await api('poll', {since: seen});
    seen = news.count;
    showTrouble('motes', news.trouble);
    setText(byId('clock'), `${news.time.toFixed(1)} s`);
    map.show(news.motes);
    log(news.events);
    const failing = news.motes.some((mote) => mote.failed);
    for (const event of news.events) {
      if (event.fields.event === 'uart' || event.fields.event === 'routed') plot.add(event.fields);
      if (event.fields.event === 'error' && failing) editors.markFault(event);
    }
    plot.draw(news.time, map.chosen);
  });
}

attempt('start', start);
