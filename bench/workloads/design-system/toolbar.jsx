import { CircleHelp, Search } from 'lucide-react';
import { Button } from './ui/button.jsx';
import { Input } from './ui/input.jsx';

export function Toolbar({ filter, onFilter, selectedCount, showsHelp, onHelp }) {
  return (
    <header className="flex items-center gap-2">
      <Search className="size-4" />
      <Input placeholder="Shelf" value={filter} onChange={(event) => onFilter(event.target.value)} />
      <output>{selectedCount} selected</output>
      <Button id="help" variant="outline" size="small" onClick={onHelp}>
        <CircleHelp /> Help
      </Button>
      {showsHelp && <aside>Type the name of a shelf to see its products.</aside>}
    </header>
  );
}
