import { useCallback, useState } from 'react';

/** The state of a list with a toolbar. `toolbar` holds that component's props. */
export function useListing(items) {
  const [filter, setFilter] = useState('');
  const [selected, setSelected] = useState([]);
  const [showsHelp, setShowsHelp] = useState(false);
  const toggle = useCallback(
    (id) => setSelected((ids) => (ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id])),
    [],
  );
  return {
    shown: items.filter((item) => item.shelf.includes(filter)),
    selected,
    toggle,
    toolbar: {
      filter,
      onFilter: setFilter,
      selectedCount: selected.length,
      showsHelp,
      onHelp: () => setShowsHelp(!showsHelp),
    },
  };
}
