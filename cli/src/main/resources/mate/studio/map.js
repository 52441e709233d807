// The motes, with their LEDs and versions. Only what has changed is redrawn, so hundreds stay quick.
'use strict';

const MOTE_PITCH = {x: 110, y: 80};

function shape(tag, attributes) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  return made;
}

class NetworkMap {
  constructor(links) {
    this.links = links;
    this.views = [];
    this.chosen = 0;
    byId('map').onkeydown = (event) => {
      const step = {ArrowLeft: -1, ArrowRight: 1, ArrowUp: -this.columns, ArrowDown: this.columns}[event.key];
      const next = this.views[this.views.findIndex((view) => view.id === this.chosen) + step];
      if (step) event.preventDefault();
      if (next) this.choose(next.id);
    };
  }

  // In a grid, mote 0's second neighbour starts the second row. A line winds to and fro.
  layOut(motes) {
    const ofBase = this.links.filter(([from]) => from === 0).map(([, to]) => to);
    const isGrid = ofBase.length === 2 && ofBase.includes(1) && motes.length % Math.max(...ofBase) === 0;
    const winds = this.links.length > 0 && this.links.every(([from, to]) => to === from + 1);
    this.columns = isGrid ? Math.max(...ofBase) : Math.ceil(Math.sqrt(motes.length * 1.3));
    const rows = Math.ceil(motes.length / this.columns);
    const placeOf = (index) => {
      const row = Math.floor(index / this.columns);
      const column = winds && row % 2 ? this.columns - 1 - index % this.columns : index % this.columns;
      return `${(column + 0.5) * MOTE_PITCH.x} ${(row + 0.5) * MOTE_PITCH.y}`;
    };
    const [width, height] = [Math.max(4, this.columns), Math.max(3, rows)];
    const corner = `${(this.columns - width) / 2 * MOTE_PITCH.x} ${(rows - height) / 2 * MOTE_PITCH.y}`;
    byId('map').setAttribute('viewBox', `${corner} ${width * MOTE_PITCH.x} ${height * MOTE_PITCH.y}`);
    this.views = motes.map((mote, index) => this.viewOf(mote.id, placeOf(index)));
    const path = this.links.map(([from, to]) => `M${placeOf(from)}L${placeOf(to)}`).join('');
    byId('map').replaceChildren(shape('path', {class: 'links', d: path}), ...this.views.map((view) => view.group));
    this.choose(this.chosen);
  }

  viewOf(id, place) {
    const group = shape('g', {id: `mote-${id}`, role: 'option', transform: `translate(${place})`});
    const leds = [-20, 0, 20].map((cx) => shape('circle', {cx, cy: 13, r: 7}));
    const label = shape('text', {y: -5});
    const version = shape('tspan', {dx: 6});
    label.append(String(id), version);
    group.append(shape('rect', {x: -41, y: -27, width: 82, height: 54, rx: 9}), label, ...leds);
    group.onclick = () => this.choose(id);
    return {id, group, leds, version, shown: ''};
  }

  choose(id) {
    this.chosen = id;
    this.views.forEach((view) => view.group.setAttribute('aria-selected', view.id === id));
    byId('map').setAttribute('aria-activedescendant', `mote-${id}`);
    setText(byId('chosen'), `Mote ${id}`);
  }

  show(motes) {
    if (motes.length !== this.views.length) this.layOut(motes);
    const newest = motes.reduce((most, mote) => Math.max(most, mote.version), 0);
    motes.forEach((mote, index) => {
      const view = this.views[index];
      const state = !mote.on ? 'off' : mote.failed ? 'failed' : newest && mote.version === newest ? 'current' : 'behind';
      const key = `${state} ${mote.version} ${mote.leds}`;
      if (view.shown === key) return;
      view.shown = key;
      view.group.setAttribute('class', `mote ${state}`);
      view.group.setAttribute('aria-label', `Mote ${mote.id}, version ${mote.version}, ${state}`);
      view.version.textContent = !mote.on ? 'off' : mote.failed ? 'error' : mote.version ? `v${mote.version}` : '';
      ['red', 'green', 'yellow'].forEach((colour, bit) =>
          view.leds[bit].setAttribute('class', mote.leds > 0 && mote.leds >> bit & 1 ? `lit ${colour}` : ''));
    });
    const current = motes.filter((mote) => mote.on && mote.version === newest).length;
    setText(byId('spread'), newest ? `${current} of ${motes.length} run version ${newest}` : `${motes.length} motes, no code yet`);
  }
}
