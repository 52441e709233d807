// The page on which a VM is put together.
'use strict';

async function startComposer() {
  const catalogue = await api('catalogue');
  const choice = () => ({
    name: byId('vm-name').value,
    language: byId('vm-language').value,
    parts: [...byId('parts').querySelectorAll(':checked')].map((box) => box.value),
  });
  let previews = 0;

  async function preview() {
    const number = ++previews;
    const answer = await api('compose', choice()).catch((problem) => ({problem: problem.message}));
    if (number !== previews) return;
    setText(byId('vm-text'), answer.text ?? '');
    setText(byId('vm-problem'), answer.problem ?? '');
    setText(byId('opcodes'), answer.problem ? '' : `${answer.opcodes} of ${answer.most} opcodes`);
    Object.assign(byId('vm-meter'), {max: answer.most ?? 1, value: answer.opcodes ?? 0});
    byId('create').disabled = Boolean(answer.problem);
  }

  function listParts() {
    const groups = new Map();
    for (const part of catalogue[byId('vm-language').value]) {
      if (!groups.has(part.kind)) {
        groups.set(part.kind, element('fieldset'));
        groups.get(part.kind).append(element('legend', part.kind));
      }
      const label = element('label');
      const box = Object.assign(element('input'), {type: 'checkbox', value: part.element, checked: part.usual});
      label.append(box, element('span', part.name), element('span', part.description, 'quiet'));
      groups.get(part.kind).append(label);
    }
    byId('parts').replaceChildren(...groups.values());
    preview();
  }

  byId('vm-language').append(...Object.keys(catalogue).map((name) => element('option', name)));
  byId('vm-language').onchange = listParts;
  byId('vm-name').oninput = preview;
  byId('parts').onchange = preview;
  byId('composition').onsubmit = async (event) => {
    event.preventDefault();
    setText(byId('opcodes'), 'Building the firmware…');
    try {
      await api('create', choice());
      location.reload();
    } catch (problem) {
      setText(byId('opcodes'), '');
      setText(byId('vm-problem'), problem.message);
    }
  };
  listParts();
}
