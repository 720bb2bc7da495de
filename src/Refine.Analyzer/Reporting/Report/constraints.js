// The pane of the chosen member: its problems, the weakening of its unknowns, and its clauses.
const plural = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;

function stepper(unknown) {
  if (!unknown.kept) return element('p', 'faint', 'It lies on no cycle, so it is solved exactly: it is the disjunction of the clauses that define it.');
  const last = unknown.dropped.length;
  const back = element('button', 'back', '◀ Back'), forward = element('button', 'forward', 'Forward ▶');
  const slider = Object.assign(element('input'), { type: 'range', min: 0, max: last, ariaLabel: 'Step of the weakening' });
  const caption = element('p', 'caption'), candidates = element('div', 'candidates'), solution = element('p', 'solution');
  function show(step) {
    const dropped = unknown.dropped[step - 1] ?? [], alive = [...unknown.kept, ...unknown.dropped.slice(step).reverse().flat()];
    slider.value = step;
    back.disabled = step === 0;
    forward.disabled = step === last;
    caption.textContent = step === 0 ? `Start: ${plural(alive.length, 'candidate')} mined from the code.`
      : `Step ${step} of ${last}: a clause does not keep ${plural(dropped.length, 'candidate')}; ${alive.length} left.`;
    candidates.replaceChildren(...dropped.map(text => element('code', 'failing', text)), ...alive.map(text => element('code', '', text)));
    solution.replaceChildren(...(step === last ? ['Solution: ', element('code', 'proved', unknown.solution)] : []));
  }
  back.onclick = () => show(slider.valueAsNumber - 1);
  forward.onclick = () => show(slider.valueAsNumber + 1);
  slider.oninput = () => show(slider.valueAsNumber);
  show(0);
  return element('div', '', element('div', 'stepper', back, slider, forward), caption, candidates, solution);
}

function weakening(unknowns) {
  const choice = element('select', '', unknowns.map(unknown => element('option', '', `${unknown.name}: ${unknown.role}`))), holder = element('div');
  choice.ariaLabel = 'Unknown';
  choice.onchange = () => holder.replaceChildren(stepper(unknowns[choice.selectedIndex]));
  choice.selectedIndex = Math.max(0, unknowns.findIndex(unknown => unknown.dropped.length));
  choice.onchange();
  return [element('h3', '', 'Weakening'), choice, holder];
}

function clauseBox(clause, premises, isOpen) {
  const label = clause.id ? `${SIGNS[clause.standing] ?? ''} ${clause.id}, line ${clause.line + 1} ` : 'Defines ';
  const box = element('details', '', element('summary', '', element('b', STANDINGS[clause.standing], label), clause.claim ?? clause.head));
  box.ontoggle = () => {
    if (box.childElementCount > 1) return;
    const facts = [];
    for (let at = clause.premise; at >= 0; at = premises[at][0]) facts.push(element('code', '', premises[at][1]));
    box.append(element('div', '', element('p', 'faint', `From the entry ${clause.entry}`), [...new Set(facts.reverse())], element('code', 'head', `⇒ ${clause.head}`)));
  };
  box.open = isOpen;
  return box;
}

function showMember(type, member, line) {
  const { name, file } = index.types[type].members[member], listing = dataOf(`member-${type}-${member}`);
  const problems = fileAt(file).marks.filter(mark => mark.type === type && mark.member === member && mark.standing > 0);
  const inferred = describeInferred(nameOf({ type, member }));
  byId('details').replaceChildren(element('div', '',
    element('h2', '', name),
    problems.map(describeMark),
    inferred.length ? [element('h3', '', 'Inferred'), ...inferred] : [],
    listing.unknowns.length ? weakening(listing.unknowns) : [],
    element('h3', '', 'Constraints'),
    listing.clauses.map(clause => clauseBox(clause, listing.premises, clause.line === line)),
    listing.clauses.length ? [] : element('p', 'faint', 'Nothing here needed the solver.'),
    listing.omitted ? element('p', 'faint', `${listing.omitted} more are in the type's .horn file.`) : []));
}
