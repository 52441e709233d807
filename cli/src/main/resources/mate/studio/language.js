// Highlighting and completion, from the words that the VM's compiler gives.
'use strict';

function defineLanguage(project) {
  const {comment, word, keywords, builtins} = project.lexicon;
  const wordAtStart = new RegExp(`^${word}`);
  const reserved = new Set(keywords);
  const callable = new Set([...builtins, ...project.functions.map((each) => each.name)]);

  CodeMirror.defineMode('mate', () => ({
    startState: () => ({inComment: false}),
    token(stream, state) {
      if (state.inComment || (comment === '//' && stream.match('/*'))) {
        state.inComment = !stream.match(/^.*?\*\//);
        if (state.inComment) stream.skipToEnd();
        return 'comment';
      }
      if (stream.match(comment)) {
        stream.skipToEnd();
        return 'comment';
      }
      if (stream.match(/^"(\\.|[^"\\])*"?/)) return 'string';
      if (stream.match(/^(\d[\w.]*|#\\.\w*|#\w+)/)) return 'number';
      if (!stream.match(wordAtStart)) {
        stream.next();
        return null;
      }
      const text = stream.current().toLowerCase();
      return reserved.has(text) ? 'keyword' : callable.has(text) ? 'builtin' : 'variable';
    },
  }));

  const signatures = new Map(project.functions.map((each) => [each.name, `${each.name}(${each.takes.join(', ')})`]));
  return function complete(editor) {
    const cursor = editor.getCursor();
    const token = editor.getTokenAt(cursor);
    if (token.type === 'comment' || token.type === 'string') return null;
    const typed = wordAtStart.test(token.string) ? token.string.slice(0, cursor.ch - token.start) : '';
    const list = [...new Set([...callable, ...reserved])]
        .filter((name) => name.startsWith(typed.toLowerCase()) && !(reserved.has(typed) || callable.has(typed)))
        .sort()
        .map((name) => ({text: name, displayText: signatures.get(name) ?? name}));
    return {list, from: CodeMirror.Pos(cursor.line, cursor.ch - typed.length), to: cursor};
  };
}
