// Lists the labels of the open page that overlap, are cut off, are too small or lie under a line,
// the bars that leave their chart, and a network that is hard to follow.
const faults = [];
const labels = [];
const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
while (walker.nextNode()) {
  const node = walker.currentNode;
  const element = node.parentElement;
  if (node.data.trim() && element.checkVisibility()) {
    const range = document.createRange();
    range.selectNodeContents(node);
    for (const box of range.getClientRects()) {
      // A line's box has some blank space above and below its letters.
      const blank = box.height / 8;
      labels.push({node, element, text: node.data.trim().slice(0, 40), height: box.height,
        left: box.left, right: box.right, top: box.top + blank, bottom: box.bottom - blank});
    }
  }
}
const SLACK = 1;
const meet = (a, b) => a.left < b.right - SLACK && b.left < a.right - SLACK
  && a.top < b.bottom - SLACK && b.top < a.bottom - SLACK;
const within = (a, b) => a.left >= b.left - SLACK && a.right <= b.right + SLACK
  && a.top >= b.top - SLACK && a.bottom <= b.bottom + SLACK;

const page = document.documentElement;
if (page.scrollWidth > page.clientWidth) faults.push('the page scrolls sideways');
labels.sort((a, b) => a.top - b.top);
labels.forEach((label, i) => {
  for (let j = i + 1; j < labels.length && labels[j].top < label.bottom; j++) {
    if (labels[j].node !== label.node && meet(label, labels[j])) {
      faults.push(`overlap: "${label.text}" and "${labels[j].text}"`);
    }
  }
  const drawing = label.element.closest('svg');
  const frames = drawing
    ? [drawing, label.element.closest('g')?.querySelector('rect')]
    : [page, label.element.closest('td, th, li, figure, .bands > div')];
  if (frames.some(frame => frame && !within(label, frame.getBoundingClientRect()))) {
    faults.push(`cut off: "${label.text}"`);
  }
  if (label.height < 7) faults.push(`too small: "${label.text}"`);
});
for (const line of document.querySelectorAll('.arrow polyline')) {
  const drawn = labels.filter(label => line.ownerSVGElement.contains(label.element));
  const points = drawn.length ? [...line.points].map(p => p.matrixTransform(line.getScreenCTM())) : [];
  points.slice(1).forEach((to, i) => {
    const from = points[i];
    const stretch = {left: Math.min(from.x, to.x), right: Math.max(from.x, to.x),
      top: Math.min(from.y, to.y), bottom: Math.max(from.y, to.y)};
    drawn.filter(label => meet(label, stretch))
      .forEach(label => faults.push(`under a line: "${label.text}"`));
  });
}
for (const mark of document.querySelectorAll('.column, .bar, .lane > span')) {
  const box = mark.getBoundingClientRect();
  // A milestone's diamond and a bar of the least width may stand on the edge.
  const middle = box.left + box.width / 2;
  const tested = box.width > 14 ? box : {left: middle, right: middle, top: box.top, bottom: box.bottom};
  if (mark.checkVisibility() && !within(tested, mark.parentElement.getBoundingClientRect())) {
    faults.push(`outside its chart: ${mark.className}`);
  }
}
const pictures = [...document.querySelectorAll('.scroll')].filter(one => one.checkVisibility());
if (document.querySelector('#network') && pictures.length !== 1) {
  faults.push(`the network is shown ${pictures.length} times`);
}
if (pictures.some(one => one.scrollWidth > one.clientWidth + SLACK && one.querySelector('svg + svg'))) {
  faults.push('the network both wraps and scrolls');
}
return faults;
