// One line for each mote, of one kind of reading, over the last minute.
'use strict';

const PLOT_SECONDS = 60;

class Plot {
  constructor() {
    this.kinds = new Map();
  }

  // A string has no type, so it is read as the 16-bit numbers that encode writes.
  static numbersOf(fields) {
    if (fields.values && fields.type !== 'STRING') return fields.values;
    const bytes = fields.values ?? (fields.payload.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
    return bytes.flatMap((low, i) => i % 2 || i + 1 === bytes.length ? [] : [(bytes[i + 1] << 24 >> 16) | low]);
  }

  // The values of a packet are taken as samples since the mote's last packet.
  add(fields) {
    const kind = fields.type ?? 'STRING';
    if (!this.kinds.has(kind)) {
      this.kinds.set(kind, new Map());
      byId('series').append(element('option', kind));
      byId('series').hidden = false;
    }
    const lines = this.kinds.get(kind);
    const mote = fields.origin ?? fields.mote ?? 0;
    const points = (lines.get(mote) ?? []).filter(([time]) => time > fields.time - 2 * PLOT_SECONDS);
    const numbers = Plot.numbersOf(fields);
    const since = points.at(-1)?.[0] ?? fields.time - 1;
    numbers.forEach((value, i) => points.push([since + (fields.time - since) * (i + 1) / numbers.length, value]));
    lines.set(mote, points);
  }

  draw(now, chosen) {
    const canvas = byId('plot');
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    Object.assign(canvas, {width: width * devicePixelRatio, height: height * devicePixelRatio});
    const pen = canvas.getContext('2d');
    const colour = (name) => getComputedStyle(canvas).getPropertyValue(name);
    pen.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(pen, {font: '11px system-ui, sans-serif', fillStyle: colour('--quiet'), textBaseline: 'middle', lineJoin: 'round'});
    const lines = this.kinds.get(byId('series').value) ?? new Map();
    const values = [...lines.values()].flat().map(([, value]) => value);
    const last = lines.get(chosen)?.at(-1);
    setText(byId('legend'), last ? `Mote ${chosen}, the heavy line: ${last[1]}` : '');
    if (values.length === 0) {
      pen.fillText('What motes send to the PC is plotted here.', 12, 18);
      return;
    }
    const low = values.reduce((a, b) => Math.min(a, b)) - 1;
    const high = values.reduce((a, b) => Math.max(a, b)) + 1;
    const start = Math.max(0, now - PLOT_SECONDS);
    const span = Math.max(10, now - start);
    const x = (time) => 52 + (time - start) / span * (width - 76);
    const y = (value) => 12 + (high - value) / (high - low) * (height - 36);
    pen.textAlign = 'right';
    for (const value of [low + 1, Math.round((low + high) / 2), high - 1]) {
      pen.fillText(String(value), 44, y(value));
    }
    pen.textAlign = 'center';
    [0, 0.5, 1].forEach((part) => pen.fillText(`${Math.round(start + part * span)} s`, x(start + part * span), height - 10));
    pen.beginPath();
    pen.rect(52, 4, width - 72, height - 24);
    pen.strokeStyle = colour('--line');
    pen.stroke();
    pen.clip();
    for (const [mote, points] of [...lines].sort(([a], [b]) => (a === chosen) - (b === chosen))) {
      pen.beginPath();
      points.forEach(([time, value]) => pen.lineTo(x(time), y(value)));
      if (points.length === 1) pen.arc(x(points[0][0]), y(points[0][1]), 1.5, 0, 7);
      pen.strokeStyle = mote === chosen ? colour('--ink') : `hsl(${mote * 137.5} 60% 50%)`;
      pen.lineWidth = mote === chosen ? 2.5 : 1.3;
      pen.stroke();
    }
  }
}
