// Keeps one editor's text and its file in step. Text is saved soon after it is typed, and until then
// the browser holds a draft of it.
'use strict';

class ScriptDocument {
  constructor(stored, onChange) {
    this.handler = stored.handler;
    this.stored = stored;
    this.conflict = null;
    this.saving = Promise.resolve();
    this.onChange = onChange;
    this.draftKey = `draft ${location.search} ${stored.file}`;
    const draft = JSON.parse(localStorage.getItem(this.draftKey));
    this.doc = CodeMirror.Doc(draft?.text ?? stored.text, 'mate');
    if (draft && draft.revision !== stored.revision && this.isDirty()) this.conflict = stored;
    this.doc.on('change', () => {
      this.keepDraft();
      onChange(this);
    });
  }

  text() { return this.doc.getValue(); }

  isDirty() { return this.text() !== this.stored.text; }

  keepDraft() {
    if (this.isDirty()) {
      localStorage.setItem(this.draftKey, JSON.stringify({text: this.text(), revision: this.stored.revision}));
    } else {
      localStorage.removeItem(this.draftKey);
    }
  }

  // One save at a time, since each builds on the revision that the last one gave.
  save(force = false) {
    const write = async () => {
      if (!this.isDirty() || (this.conflict && !force)) return;
      const revision = this.conflict ? 'other' : this.stored.revision;
      const text = this.text();
      const answer = await api('save', {handler: this.handler, text, revision, force});
      this.conflict = answer.conflict ?? null;
      this.stored = answer.saved ? {...answer.saved, text} : this.stored;
      this.keepDraft();
    };
    this.saving = this.saving.then(write, write);
    return this.saving;
  }

  load(stored) {
    this.conflict = null;
    this.stored = stored;
    if (this.isDirty()) {
      const cursor = this.doc.getCursor();
      this.doc.setValue(stored.text);
      this.doc.setCursor(cursor);
    }
    this.keepDraft();
  }

  // A file that has vanished is written again, since this may be the only copy.
  follow(stored, revisionWhenAsked) {
    if (revisionWhenAsked !== this.stored.revision || stored.revision === this.stored.revision) return;
    if (!stored.revision) {
      this.stored = stored;
      this.onChange(this);
    } else if (!this.isDirty()) {
      this.load(stored);
    }
  }
}
