const sizes = ['tiny', 'small', 'modest', 'large', 'huge', 'narrow', 'wide'];
const materials = ['oak', 'steel', 'glass', 'linen', 'copper', 'marble', 'cork', 'wool', 'clay', 'slate', 'brass'];
const things = [
  'lamp',
  'shelf',
  'bowl',
  'stool',
  'frame',
  'clock',
  'vase',
  'desk',
  'tray',
  'bench',
  'jug',
  'box',
  'bin',
];

export const labelFor = (id) =>
  `${sizes[id % sizes.length]} ${materials[id % materials.length]} ${things[id % things.length]}`;
