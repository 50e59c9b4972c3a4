// Explains a term or a column where it stands, on hover, focus or touch.

const tip = el('div', { id: 'tip', role: 'tooltip', hidden: true });

function showTip(anchor) {
  // A modal dialog covers everything that is not within it.
  (anchor.closest('dialog') ?? document.body).append(fill(tip, anchor.dataset.tip));
  anchor.setAttribute('aria-describedby', tip.id);
  tip.hidden = false;
  const place = anchor.getBoundingClientRect();
  const room = document.documentElement.clientWidth - tip.offsetWidth - 8;
  const above = place.top - tip.offsetHeight - 6;
  tip.style.left = `${Math.max(8, Math.min(place.left, room))}px`;
  tip.style.top = `${above > 0 ? above : place.bottom + 6}px`;
}

function hideTip() {
  tip.hidden = true;
  document.querySelector('[aria-describedby=tip]')?.removeAttribute('aria-describedby');
}

function startTips() {
  const follow = (event) => {
    hideTip();
    const anchor = event.target.closest?.('[data-tip]');
    if (anchor) showTip(anchor);
  };
  document.addEventListener('mouseover', follow);
  document.addEventListener('focusin', follow);
  document.addEventListener('scroll', hideTip, true);
  document.addEventListener('keydown', (event) => event.key === 'Escape' && hideTip());
}

class Glossary {
  used = new Set();

  constructor(terms) {
    this.terms = Object.entries(terms);
    const patterns = this.terms.map(([term]) => {
      const first = /[a-z]/.test(term[0]) ? `[${term[0]}${term[0].toUpperCase()}]` : `[${term[0]}]`;
      return `(${first}${term.slice(1)}s?)`;
    });
    this.pattern = new RegExp(`(?<![\\w-])(?:${patterns.join('|')})(?![\\w-])`, 'g');
  }

  /** The text as nodes, with the first use of each term marked. */
  explain(text) {
    const nodes = [];
    const seen = new Set();
    let end = 0;
    for (const found of text.matchAll(this.pattern)) {
      const [term, meaning] = this.terms[found.slice(1).findIndex(Boolean)];
      if (seen.has(term)) continue;
      seen.add(term);
      this.used.add(term);
      nodes.push(
        text.slice(end, found.index),
        el('dfn', { tabindex: 0, 'data-tip': meaning }, found[0]),
      );
      end = found.index + found[0].length;
    }
    return [...nodes, text.slice(end)];
  }

  list() {
    return this.terms
      .filter(([term]) => this.used.has(term))
      .map(([term, meaning]) => el('div', {}, el('dt', {}, term), el('dd', {}, meaning)));
  }
}

/** A sentence with its terms explained, and links to the parts that it names as "(key)" or "part key". */
function annotate(text, partKeys, { glossary, openPart }) {
  const nodes = [];
  let end = 0;
  const namings = text.matchAll(/(?:\(|\b[Pp]art )([^\s(),]*[^\s(),.:;])/g);
  for (const { 0: named, 1: key, index } of namings) {
    if (!openPart || !partKeys.has(key)) continue;
    const click = (event) => {
      event.preventDefault();
      openPart(key);
    };
    nodes.push(glossary.explain(text.slice(end, index + named.length - key.length)));
    nodes.push(el('a', { href: '#part', class: 'link', click }, key));
    end = index + named.length;
  }
  return [nodes, glossary.explain(text.slice(end))];
}
