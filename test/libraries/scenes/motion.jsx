import { m as framerM, motion as framer } from 'framer-motion';
import { AnimatePresence, m, motion, useMotionValue } from 'motion/react';
import { createElement, useState } from 'react';
import { Lines } from './support/lines.jsx';

export function Rows({ log, text }) {
  const [ids, setIds] = useState(['a', 'b', 'c']);
  const count = useMotionValue(0);
  return (
    <ul>
      {ids.map((id) => (
        <motion.li key={id} layout animate={{ opacity: id === ids[0] ? 1 : 0.5 }} transition={{ duration: 0 }}>
          <button id={id} onClick={() => (log(id), count.set(count.get() + 1), setIds(ids.toReversed()))}>
            {text}
          </button>
          <Lines />
          <motion.span>{count}</motion.span>
          <AnimatePresence>{id === ids[0] && <motion.p key="first">First</motion.p>}</AnimatePresence>
        </motion.li>
      ))}
    </ul>
  );
}
Rows.steps = ['click #a', 'click #c'];

export function Framer({ log, text }) {
  return (
    <framer.div layout transition={{ duration: 0 }}>
      <button onClick={log}>{text}</button>
      <framerM.div>
        <Lines />
        <Lines />
      </framerM.div>
    </framer.div>
  );
}
Framer.steps = ['click button'];

// One factory makes the components of all tags.
const TAGS = 'a article aside button div footer form h1 h2 h3 header label li main nav ol p section span ul'.split(' ');

export const UnsteadyTags = ({ text }) =>
  [motion, m, framer, framerM].map((family, index) => (
    <div key={index}>
      {TAGS.map((tag) => createElement(family[tag], { key: tag }, text))}
      <table>
        <family.tbody>
          <family.tr>
            <family.td>{text}</family.td>
          </family.tr>
        </family.tbody>
      </table>
    </div>
  ));
