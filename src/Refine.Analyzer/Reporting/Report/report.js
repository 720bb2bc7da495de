// The list of types, the totals, and moving about. The address holds the choice, as #type/member/file/line.
const index = dataOf('index'), chosen = { type: -1, member: -1 };
const hasProblems = ({ totals }) => totals[1] + totals[2] > 0;

function row(className, { name, totals }, onclick) {
  const counts = [2, 1, 0].filter(standing => totals[standing]).map(standing => element('span', `count ${STANDINGS[standing]}`, SIGNS[standing] + totals[standing]));
  const title = `${name}: ${totals.map((count, standing) => `${count} ${STANDINGS[standing]}`).join(', ')}`;
  return Object.assign(element('button', `row ${className}`, element('span', 'label', name), counts), { title, onclick });
}

function drawTypes() {
  const filter = byId('filter').value.toLowerCase(), matches = ({ name }) => name.toLowerCase().includes(filter);
  const rows = index.types.flatMap((type, t) => {
    const members = type.members.flatMap((member, m) => (t === chosen.type && matches(type)) || (filter && matches(member))
      ? [row(t === chosen.type && m === chosen.member ? 'member chosen' : 'member', member, () => go(t, m))] : []);
    return matches(type) || members.length ? [row('type', type, () => go(t, Math.max(0, type.members.findIndex(hasProblems)))), ...members] : [];
  });
  const hadFocus = byId('types').contains(document.activeElement);
  byId('types').replaceChildren(element('div', '', rows));
  if (hadFocus) byId('types').querySelector('.chosen')?.focus();
}

function choose(type, member, file, line) {
  const place = index.types[type]?.members[member];
  if (!place) return false;
  if (!index.files[file] || !(line >= 0)) ({ file, line } = place);
  Object.assign(chosen, { type, member });
  drawTypes();
  byId('types').querySelector('.chosen')?.scrollIntoView({ block: 'nearest' });
  showSource(file, line);
  showMember(type, member, line);
  return true;
}

const go = (...choice) => { location.hash = choice.join('/'); };
const followAddress = () => choose(...location.hash.slice(1).split('/').map(part => parseInt(part, 10)));

function nextProblem() {
  for (let step = 0; step <= index.files.length; step++) {
    const file = (Math.max(view.file, 0) + step) % index.files.length;
    const [mark] = fileAt(file).marks.filter(mark => mark.standing > 0 && (step > 0 || mark.at[0] > view.line)).sort((a, b) => a.at[0] - b.at[0]);
    if (mark) return go(mark.type, mark.member, file, mark.at[0]);
  }
}

const totals = STANDINGS.map((_, standing) => index.types.reduce((sum, type) => sum + type.totals[standing], 0));
document.title = byId('title').textContent = `Proof report: ${index.title}`;
byId('totals').append(...totals.map((count, standing) => element('span', STANDINGS[standing], `${SIGNS[standing]} ${count} ${STANDINGS[standing]}`)));
Object.assign(byId('next-problem'), { disabled: !hasProblems({ totals }), onclick: nextProblem });
byId('filter').oninput = drawTypes;
byId('source').onscroll = onresize = drawSource;
byId('source').onmouseover = event => showTip(event.target);
byId('source').onmouseleave = () => { byId('tip').hidden = true; };
byId('source').onclick = ({ target: { notes: [note] = [] } }) => { if (note) go(note.type, note.member, view.file, note.at[0]); };
onkeydown = event => { if (event.key === 'n' && !event.ctrlKey && !event.metaKey && event.target !== byId('filter')) byId('next-problem').click(); };
onhashchange = followAddress;

const firstType = Math.max(0, index.types.findIndex(hasProblems));
if (!index.types.length) byId('path').textContent = 'Nothing was checked: no code has an annotation or is in the verified scope.';
else if (!followAddress()) choose(firstType, Math.max(0, index.types[firstType].members.findIndex(hasProblems)));
