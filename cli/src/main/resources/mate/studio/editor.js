// The editors, and what is shown around them: problems, size, bytecode, and faults from motes.
'use strict';

class Editors {
  constructor(project, files, onChecked) {
    this.project = project;
    this.onChecked = onChecked;
    this.compiled = {};
    this.faults = new Map();
    this.marks = [];
    this.checks = 0;
    const complete = defineLanguage(project);
    const suggest = (editor) => editor.showHint({hint: complete, completeSingle: false});
    const checkSoon = debounced(200, () => attempt('check', () => this.check()));
    const saveSoon = debounced(600, () => attempt('save', () => this.saveAll()));
    this.documents = files.map((stored) => new ScriptDocument(stored, (changed) => {
      this.faults.delete(changed.handler);
      this.showFile();
      checkSoon();
      saveSoon();
    }));
    const save = () => { attempt('save', () => this.saveAll()); };
    // Tab moves on, so that the keyboard is never trapped. Ctrl+] indents.
    this.editor = CodeMirror(byId('editor'), {
      theme: 'mate', lineNumbers: true, matchBrackets: true, lineWrapping: true, screenReaderLabel: 'Script',
      extraKeys: {'Tab': false, 'Shift-Tab': false, 'Ctrl-Space': suggest, 'Ctrl-S': save, 'Cmd-S': save},
    });
    this.editor.on('inputRead', (editor) => {
      if (/^[a-z].+/i.test(editor.getTokenAt(editor.getCursor()).string)) suggest(editor);
    });
    for (const each of this.documents) {
      each.tab = element('button', project.wholeProgram ? each.stored.file : each.handler);
      each.tab.onclick = () => this.open(each);
      byId('handlers').append(each.tab);
    }
    byId('keep-mine').onclick = () => attempt('save', async () => { await this.current.save(true); this.show(); });
    byId('take-theirs').onclick = () => { this.current.load(this.current.conflict); this.show(); };
    addEventListener('beforeunload', (event) => {
      if (this.documents.some((each) => each.isDirty())) event.preventDefault();
    });
    this.open(this.documents.reduce((longest, each) => each.text().length > longest.text().length ? each : longest));
    checkSoon();
    repeatedly('save', 1000, () => this.followFiles());
  }

  open(chosen) {
    if (this.current !== chosen) this.editor.swapDoc(chosen.doc);
    this.current = chosen;
    this.show();
  }

  async saveAll() {
    await Promise.all(this.documents.map((each) => each.save()));
    this.showFile();
  }

  async followFiles() {
    await this.saveAll();
    const revisions = this.documents.map((each) => each.stored.revision);
    (await api('files')).forEach((stored, i) => this.documents[i].follow(stored, revisions[i]));
  }

  async check() {
    const number = ++this.checks;
    const written = this.documents.filter((each) => each.text() || each.stored.revision);
    const answer = await api('check', {texts: Object.fromEntries(written.map((each) => [each.handler, each.text()]))});
    if (number !== this.checks) return;
    this.compiled = answer.handlers;
    this.onChecked(answer.slots);
    this.show();
  }

  hasErrors(each) { return this.compiled[each.handler]?.size < 0; }

  async inject() {
    await this.saveAll();
    await this.check();
    const blocked = this.documents.find((each) => each.conflict || this.hasErrors(each));
    if (blocked) {
      this.open(blocked);
      setText(byId('status'), 'Not injected: see the problem above');
      return;
    }
    this.faults.clear();
    const {version} = await api('inject');
    this.show();
    setText(byId('status'), `Injected as version ${version}`);
  }

  markFault(event) {
    const faulty = this.project.wholeProgram
        ? this.documents[0] : this.documents.find((each) => each.handler === event.fields.handler);
    if (!faulty || this.faults.has(faulty.handler)) return;
    this.faults.set(faulty.handler, {error: true, line: event.fields.line, message: `Mote ${event.fields.mote}: ${event.summary}`});
    if (this.editor.hasFocus()) this.show(); else this.open(faulty);
  }

  showFile() {
    const {stored, conflict} = this.current;
    setText(byId('file'), stored.file + (this.current.isDirty() ? ' (not saved yet)' : stored.revision ? '' : ' (new)'));
    byId('conflict').hidden = !conflict;
  }

  show() {
    for (const each of this.documents) {
      each.tab.classList.toggle('written', each.text() !== '');
      each.tab.classList.toggle('faulty', this.hasErrors(each) || this.faults.has(each.handler));
      if (each === this.current) each.tab.setAttribute('aria-current', 'true'); else each.tab.removeAttribute('aria-current');
    }
    const {size, listing, problems} = this.compiled[this.current.handler] ?? {size: 0, listing: '', problems: []};
    Object.assign(byId('meter'), {max: this.project.capsuleSize, high: this.project.capsuleSize * 0.9, optimum: 0, value: size});
    setText(byId('size'), size < 0 ? 'Does not compile' : `${size} of ${this.project.capsuleSize} bytes`);
    byId('listing').replaceChildren(...listing.split('\n').map((line) =>
        element('div', line.replace(/^ {5}/, '').replace(/ {6}#/, '#'), line.startsWith('#') ? 'source' : '')));
    this.showFile();
    this.showProblems(problems, this.faults.get(this.current.handler));
  }

  showProblems(problems, fault) {
    const {doc} = this.current;
    this.marks.splice(0).forEach((clear) => clear());
    for (const problem of problems) {
      const from = doc.posFromIndex(problem.to > problem.from ? problem.from : problem.from - 1);
      const mark = doc.markText(from, doc.posFromIndex(problem.to),
          {className: problem.error ? 'mark-error' : 'mark-warning', attributes: {title: problem.message}});
      this.marks.push(() => mark.clear());
    }
    const line = fault?.line ? doc.addLineClass(fault.line - 1, 'background', 'line-fault') : null;
    if (line) this.marks.push(() => doc.removeLineClass(line, 'background', 'line-fault'));
    byId('problems').replaceChildren(...[...(fault ? [fault] : []), ...problems].map((problem) => {
      const words = [problem.line ? `Line ${problem.line}: ` : '', problem.message, problem.help ? `; ${problem.help}` : ''];
      const button = element('button', words.join(''), problem.error ? 'error' : '');
      button.onclick = () => {
        doc.setCursor(problem.from === undefined ? {line: (problem.line ?? 1) - 1, ch: 0} : doc.posFromIndex(problem.from));
        this.editor.focus();
      };
      const item = element('li');
      item.append(button);
      return item;
    }));
  }
}
