// The source pane. Only the lines in view exist as elements, so the size of a file does not matter.
const STANDINGS = ['proved', 'unproved', 'failing'], SIGNS = ['✓', '?', '✗'];
const LINE_HEIGHT = 20, MARGIN_LINES = 30, LONGEST_LINE = 5000;
const TOKENS = /(\/\/.*)|("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])+')|\b(?:abstract|async|await|bool|break|byte|case|catch|char|checked|class|const|continue|decimal|default|do|double|else|enum|false|finally|float|for|foreach|if|in|int|interface|internal|is|long|namespace|new|null|out|override|private|protected|public|readonly|record|ref|return|sealed|static|string|struct|switch|this|throw|true|try|uint|ulong|using|var|virtual|void|while|yield)\b/g;

const byId = id => document.getElementById(id);
const dataOf = id => JSON.parse(byId(id).textContent);

// Strings become text nodes. Nothing on this page is ever parsed as markup.
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  for (const child of children.flat()) made.append(child);
  return made;
}

const files = new Map();
function fileAt(index) {
  if (!files.has(index)) {
    const file = dataOf(`file-${index}`);
    file.notes = new Map();
    for (const note of [...file.marks, ...file.names]) {
      const [line, from, to] = note.at;
      note.at[2] = Math.max(to, from + 1);
      if (!file.notes.has(line)) file.notes.set(line, []);
      file.notes.get(line).push(note);
    }
    files.set(index, file);
  }
  return files.get(index);
}

const view = { file: -1, line: -1 };
const worstOf = notes => notes.reduce((worst, note) => Math.max(worst, note.standing ?? -1), -1);

function drawLine(file, number) {
  const whole = file.lines[number], text = whole.length > LONGEST_LINE ? whole.slice(0, LONGEST_LINE) + '…' : whole;
  const notes = file.notes.get(number) ?? [], worst = worstOf(notes);
  const tokens = [...text.matchAll(TOKENS)].map(match => ({ from: match.index, to: match.index + match[0].length, kind: match[1] ? 'comment' : match[2] ? 'string' : 'keyword' }));
  const cuts = [...new Set([0, text.length, ...notes.flatMap(note => note.at.slice(1)), ...tokens.flatMap(token => [token.from, token.to])])].filter(cut => cut <= text.length).sort((a, b) => a - b);
  const sign = element('span', `sign ${STANDINGS[worst] ?? ''}`, SIGNS[worst] ?? '');
  sign.notes = notes;
  const line = element('div', number === view.line ? 'line chosen' : 'line', element('span', 'number', String(number + 1)), sign);
  cuts.slice(1).forEach((to, i) => {
    const from = cuts[i], over = notes.filter(note => note.at[1] <= from && to <= note.at[2]);
    const style = worstOf(over) >= 0 ? `check ${STANDINGS[worstOf(over)]}`
      : over.length ? (over.some(note => note.inferred.length) ? 'name inferred' : 'name')
      : tokens.find(token => token.from <= from && to <= token.to)?.kind;
    line.appendChild(element('span', style, text.slice(from, to))).notes = over;
  });
  return line;
}

function drawSource() {
  if (view.file < 0) return;
  const file = fileAt(view.file), pane = byId('source');
  const first = Math.max(0, Math.floor(pane.scrollTop / LINE_HEIGHT) - MARGIN_LINES);
  const count = Math.min(file.lines.length - first, Math.ceil(pane.clientHeight / LINE_HEIGHT) + 2 * MARGIN_LINES);
  byId('lines').style.top = `${first * LINE_HEIGHT}px`;
  byId('lines').replaceChildren(...Array.from({ length: count }, (_, i) => drawLine(file, first + i)));
}

function showSource(file, line) {
  const pane = byId('source'), top = line * LINE_HEIGHT;
  const isInView = file === view.file && top >= pane.scrollTop && top + LINE_HEIGHT <= pane.scrollTop + pane.clientHeight;
  Object.assign(view, { file, line });
  byId('path').textContent = index.files[file];
  byId('sheet').style.height = `${fileAt(file).lines.length * LINE_HEIGHT}px`;
  if (!isInView) pane.scrollTop = top - pane.clientHeight / 4;
  drawSource();
}

const describeMark = mark => element('p', '', element('b', STANDINGS[mark.standing], `${SIGNS[mark.standing]} ${mark.id} ${STANDINGS[mark.standing]}. `), mark.message);
const describeInferred = name => name.inferred.map(fact => element('p', '', element('code', '', fact)));
const nameOf = note => fileAt(index.types[note.type].members[note.member].file).names.find(name => name.type === note.type && name.member === note.member);

function showTip(target) {
  const tip = byId('tip'), notes = target.notes ?? [];
  const inferred = [...new Set(notes.map(nameOf))].flatMap(describeInferred);
  tip.replaceChildren(...notes.filter(note => 'standing' in note).map(describeMark), ...(inferred.length ? [element('p', 'faint', 'Inferred in this member'), ...inferred] : []));
  tip.hidden = !tip.hasChildNodes();
  if (tip.hidden) return;
  const box = target.getBoundingClientRect();
  tip.style.left = '0';
  tip.style.left = `${Math.max(0, Math.min(box.left, byId('source').getBoundingClientRect().right - tip.offsetWidth - 8))}px`;
  tip.style.top = `${box.bottom + tip.offsetHeight + 6 > innerHeight ? Math.max(0, box.top - tip.offsetHeight - 6) : box.bottom + 6}px`;
}
